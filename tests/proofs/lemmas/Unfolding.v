(* Chapter 12: Theorem 4. Put (v - σ)/u in lowest terms, and fold. *)

Require Export Euclid.lemmas.Folding.

(* b divides g c c and is coprime to c, so it divides g. *)
Lemma unfolding u w : u >= 1 -> 0 <= w <= u -> (u | w^2) ->
  let g := Z.gcd u w in
  let b := u / g in
  let c := w / g in
  let A := g / b in
  g = A * b /\ A > 0 /\ coprime b c /\ 0 <= c <= b /\
  u = A * b^2 /\ w = A * b * c.
Proof.
  intros U W [k Square] g b c A.
  destruct (lowest_terms u w) as (G & Eu & Ew & C); [lia |].
  fold g b c in G, Eu, Ew, C. clearbody c b g. subst u w.
  assert (B : 0 < b /\ 0 <= c <= b) by (clear Square; nia).
  assert (E : g = b * A).
  { apply Zdivide_Zdiv_eq; [easy |]. do 2 (apply (Z.gauss b c); trivial).
    exists k. apply (Z.mul_reg_l _ _ g); lia. }
  clearbody A. subst g. clear Square U W. repeat split; trivial; nia.
Qed.

(* The two runs that no fold gives. *)
Lemma two_steps u a z : 0 < a -> 0 < z -> u = a * z + 1 -> quotients EA(u, z, 0) = [a; z].
Proof. intros ? ? ->. apply (run_of_coprime [a; z]); [positive | easy]. Qed.

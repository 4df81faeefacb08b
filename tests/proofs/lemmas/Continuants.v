(* Chapter 4: Lemma 2, and the identities of continuants. *)

Require Export Euclid.lemmas.Recognition.

(* Read backwards from the end of the run, both sides obey one recurrence. *)
Lemma remainders_are_continuants {u v R} i : either u v R -> -1 <= i <= steps R ->
  r R i = Z.gcd u v * Kij (quotients R) (i + 2) (steps R).
Proof.
  intros (_ & _ & Gcd & End)%either_ends.
  induction i as [i IH] using (well_founded_ind (Z.gt_wf (steps R))). intro.
  assert (i = steps R \/ i = steps R - 1 \/ i + 2 <= steps R) as [-> | [-> |]] by lia.
  - unfold Kij. rewrite Z.eqb_refl. lia.
  - rewrite Kij_whole, terms_nil by lia. cbn [K]. lia.
  - rewrite Kij_whole, terms_cons, K_cons, <- Kij_front, <- Kij_whole by lia.
    replace (r R i) with (r R (i + 2 - 2)) by (f_equal; ring). rewrite step, !IH by lia.
    unfold q. replace (i + 2 - 1 + 2) with (i + 2 + 1) by ring.
    replace (i + 2 + 2) with (i + 2 + 1 + 1); ring.
Qed.

(* The front recurrence is the rule for adding q to 1 over a fraction. *)
Lemma fraction_value L : all_positive L -> L <> [] ->
  (continued_fraction L == inject_Z (K L) / inject_Z (Kf L))%Q.
Proof.
  induction 1 as [| a L _ P IH]; [easy |]. intros _.
  rewrite K_cons, Kf_cons. destruct L as [| b L].
  - unfold Qeq. cbn. lia.
  - change (continued_fraction (a :: b :: L))
      with (inject_Z a + 1 / continued_fraction (b :: L))%Q.
    rewrite IH, inject_Z_plus, inject_Z_mult by easy. apply front_bounds in P.
    rewrite len_cons in P. field. rewrite !(inject_Z_injective _ 0). lia.
Qed.

Lemma determinant L s : s >= 1 ->
  Kij L 1 s * Kij L 2 (s - 1) - Kij L 1 (s - 1) * Kij L 2 s = sign s.
Proof.
  intro. rewrite (Kij_back L 2), (Kij_front L 1), Kij_back, Kij_whole by lia.
  pose proof (det (terms (entry L) 1 s)) as D. rewrite len_terms, Z.sub_add in D by lia.
  now rewrite <- D, (terms_cons _ 1 s) by lia.
Qed.

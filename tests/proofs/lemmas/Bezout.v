(* Chapter 5: Lemmas 3 and 4, the Bézout coefficients, and linear equations. *)

Require Export Euclid.lemmas.Continuants.

Lemma β_step R i : 1 <= i -> β R i = q R i * β R (i - 1) + β R (i - 2).
Proof. apply back_recurrence. Qed.

Lemma β_last R : β R (steps R) = K (quotients R).
Proof.
  unfold β, steps.
  now rewrite Kij_whole, terms_all by lia.
Qed.

(* Lemma 4, for any quotients. *)
Lemma invariant R : forall i, 0 <= i -> i <= steps R ->
  r R (-1) = β R i * r R (i - 1) + β R (i - 1) * r R i.
Proof.
  refine (count_up 0 _ _ _); [intros _; change (r R (-1) = 1 * r R (-1) + 0); ring |].
  intros i ? IH ?. rewrite IH by lia. replace (i - 1 - 1) with (i - 2) by lia.
  rewrite (β_step R i), (step R i) by lia. ring.
Qed.

(* Lemma 3 as an equation, for any quotients. *)
Lemma combination R : forall i, -1 <= i <= steps R ->
  r R i = sign i * (β R i * r R 0 - Kij (quotients R) 2 i * r R (-1)).
Proof.
  set (Q := Kij _ 2). apply two_step; [cbn -[r]; now destruct (r R (-1)), (r R 0) .. |].
  intros i I. assert (Q i = q R i * Q (i - 1) + Q (i - 2)) as ->
    by (destruct (Z.eq_dec i 1) as [-> |]; [cbn; lia | apply back_recurrence; lia]).
  rewrite (step R i), (β_step R i), sign_pred, sign_pred2 by lia. intros E F.
  rewrite F in E. lia.
Qed.

Lemma lemma_3 {u v R} i : either u v R -> -1 <= i <= steps R ->
  v * β R i ≡ sign i * r R i (mod u).
Proof.
  intros (A & B & _)%either_ends I. rewrite (combination R i I), A, B.
  exists (Kij (quotients R) 2 i). parity i; ring.
Qed.

Lemma inverse_from_bezout {u v R} : either u v R -> coprime u v ->
  v * (sign (steps R - 1) * β R (steps R - 1)) ≡ 1 (mod u).
Proof.
  intros E C. pose proof (lemma_3 (steps R - 1) E ltac:(unfold steps; lia)) as L.
  destruct (either_ends E) as (_ & _ & G & _). rewrite G, C in L.
  parity (steps R - 1); [combine L 1 0 | combine L (-1) 0].
Qed.

Lemma β_bounds R i : all_positive (quotients R) -> 0 <= i <= steps R ->
  0 <= β R (i - 1) <= β R i /\ 1 <= β R i /\ i <= β R i /\
  (1 <= i -> 1 <= β R (i - 1)) /\ (2 <= i -> β R (i - 1) < β R i).
Proof.
  intros P I. apply (prefix_positive _ i), back_bounds in P; [| apply I].
  now rewrite len_terms, Z.sub_add, <- Kij_back, <- Kij_whole in P by lia.
Qed.

Lemma prefix_bounds L i : all_positive L -> 0 <= i <= len L ->
  0 <= Kij L 2 i <= Kij L 1 i /\ 1 <= Kij L 1 i /\ (1 <= i -> 0 < Kij L 2 i).
Proof.
  intros P I. apply (prefix_positive _ i), front_bounds in P; [| apply I].
  rewrite (Kij_front _ 1), Kij_whole, len_terms in * by lia. lia.
Qed.

Lemma β_at_most {u v R} : either u v R -> 0 < v < u -> β R (steps R) <= u.
Proof.
  intros [_ A _ _ P] ?. rewrite β_last. pose proof (gcd_positive u v).
  apply front_bounds in P as (_ & ? & _); nia.
Qed.

Lemma lowest_terms u w : 0 < u ->
  let g := Z.gcd u w in
  0 < g /\ u = g * (u / g) /\ w = g * (w / g) /\ coprime (u / g) (w / g).
Proof.
  intros U g. pose proof (gcd_positive u w U) as G. fold g in G.
  repeat split; trivial.
  - apply Zdivide_Zdiv_eq, Z.gcd_divide_l. exact G.
  - apply Zdivide_Zdiv_eq, Z.gcd_divide_r. exact G.
  - apply Z.gcd_div_gcd; [lia | easy].
Qed.

Lemma linear_equations u v n : 0 < u -> 0 < v ->
  let d := Z.gcd u v in
  ((exists x y, u * x + v * y = n) <-> (d | n)) /\
  forall X Y, u * X + v * Y = n ->
    (forall x y, u * x + v * y = n <->
       exists t, x = X - t * (v / d) /\ y = Y + t * (u / d)) /\
    (forall y, v * y ≡ n (mod u) <-> y ≡ Y (mod u / d)).
Proof.
  intros U _ d. destruct (lowest_terms u v U) as (D & Eu & Ev & C).
  fold d in D, Eu, Ev, C.
  set (u' := u / d) in *. set (v' := v / d) in *. clearbody u' v' d. subst u v.
  destruct (Z.gcd_bezout _ _ _ C) as (a & b & One). split; [split |].
  - intros (x & y & <-). exists (u' * x + v' * y). ring.
  - intros [k ->]. exists (k * a), (k * b). times One (k * d). lia.
  - intros X Y <-. split; [intros x y | intro y]; split.
    + intro E. assert (F : u' * (X - x) = v' * (y - Y)) by (apply (Z.mul_reg_l _ _ d); lia).
      exists (a * (y - Y) + b * (X - x)).
      times One (X - x). times One (y - Y). times F a. times F b. lia.
    + intros (t & -> & ->). ring.
    + intros [k E]. apply (Z.gauss u' v'); trivial.
      exists (k + X). apply (Z.mul_reg_l _ _ d); lia.
    + intros [t E]. exists (t * v' - X). times E (d * v'). lia.
Qed.

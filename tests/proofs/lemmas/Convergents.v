(* Chapter 4: how well the convergents approximate u/v. *)

Require Export Euclid.lemmas.Bezout.

Section Run.
Variables u v : Z.
Hypothesis Order : 0 < v < u.
Let R := EA(u, v).
Let P := Kij (quotients R) 1.
Let Q := Kij (quotients R) 2.

Lemma Either : either u v R.
Proof. apply either_standard; lia. Qed.

Lemma error i : 0 <= i <= steps R -> v * P i - u * Q i = sign i * r R i.
Proof.
  intro I. rewrite (combination R i) by lia. unfold β. fold P Q.
  destruct (either_ends Either) as (-> & -> & _). parity i; ring.
Qed.

Lemma signs i : 1 <= i <= steps R -> 0 < Q i /\ 0 <= r R i.
Proof.
  intro I. split; [| apply (standard_by_steps (quotients R) u v); easy || lia].
  destruct (prefix_bounds (quotients R) i) as (_ & _ & B);
    [apply Either | fold (steps R) | apply B]; lia.
Qed.

(* Two neighbouring convergents are a basis for all pairs of integers. *)
Lemma basis i : 1 <= i < steps R ->
  v = r R i * Q (i + 1) + r R (i + 1) * Q i /\
  forall a b, exists m n, b = m * Q i + n * Q (i + 1) /\
    v * a - u * b = sign i * (m * r R i - n * r R (i + 1)).
Proof.
  intro I. pose proof (determinant (quotients R) (i + 1) ltac:(lia)) as D.
  pose proof (error i ltac:(lia)) as E. pose proof (error (i + 1) ltac:(lia)) as E'.
  rewrite Z.add_simpl_r, sign_succ in *. fold P Q in D. clear - D E E'.
  split; [times D v; times E (Q (i + 1)); times E' (Q i); parity i; lia | intros a b].
  set (m := a * Q (i + 1) - b * P (i + 1)). set (n := b * P i - a * Q i).
  exists (sign i * m), (sign i * n). times D b. times D (v * a - u * b).
  parity i; lia.
Qed.

Lemma error_bound i : 1 <= i < steps R -> r R i * Q (i + 1) <= v.
Proof.
  intro I. destruct (basis i I) as [V _], (signs i) as [Qi _], (signs (i + 1)) as [_ Rj]; nia.
Qed.

(* In that basis, the two coordinates of (a, b) have opposite signs. *)
Lemma best_approximation i a b :
  1 <= i < steps R -> 0 < b < Q (i + 1) -> Z.abs (v * a - u * b) >= r R i.
Proof.
  intros I B. destruct (proj2 (basis i I) a b) as (m & n & E & ->).
  destruct (signs i) as [Qi Ri], (signs (i + 1)) as [_ Rj]; try lia.
  assert (n >= 1 /\ m <= -1 \/ n <= 0 /\ m >= 1) as Opposite.
  { clear - B E Qi. destruct (Z_le_gt_dec n 0), (Z_le_gt_dec m 0), (Z_le_gt_dec 0 m); nia. }
  clear - Opposite Ri Rj. parity i; nia.
Qed.

(* Take the last convergent whose denominator is at most b. *)
Lemma legendre a b : b > 0 -> 2 * b * Z.abs (v * a - u * b) < v ->
  exists i, 1 <= i <= steps R /\ a * Q i = b * P i.
Proof.
  intros B Close. set (e := v * a - u * b) in *.
  assert (Last : forall i, 1 <= i -> i <= steps R ->
    Q i <= b \/ exists j, 1 <= j <= steps R /\ Q j <= b /\ r R j <= Z.abs e).
  { clear Close. refine (count_up 1 _ _ _); [change (Q 1) with 1; lia |].
    intros i ? IH ?. destruct IH; [lia | | auto].
    destruct (Z_le_gt_dec (Q i) b); [auto | right]. exists (i - 1).
    pose proof (best_approximation (i - 1) a b) as Best. rewrite Z.sub_add in Best. lia. }
  assert (exists j, 1 <= j <= steps R /\ Q j <= b /\ r R j <= Z.abs e) as (j & J & Low & Near).
  { pose proof (either_steps _ _ _ Either). destruct (Last (steps R)); try easy.
    exists (steps R). destruct (either_ends Either) as (_ & _ & _ & ->). lia. }
  exists j. split; trivial. destruct (signs j J) as [Qj Rj].
  apply Z.sub_move_0_r, (Z.mul_reg_l _ _ v); [lia |]. rewrite Z.mul_0_r.
  apply (small_multiple v); [apply Z.divide_factor_l |].
  replace (v * _) with (Q j * e - b * (sign j * r R j)) by (rewrite <- error; subst e; lia).
  clearbody e. clear - Close Low Near Qj Rj. parity j; nia.
Qed.

End Run.

(* Chapter 10: Algorithm 2. It is the one rule with f = n. *)

Require Export Euclid.lemmas.OneRule.

Lemma reduced_case m n : 1 <= m < n -> coprime m n ->
  the_inverse (first_below n EA(n^2, m * n + 1)) m n.
Proof.
  intros MN C. destruct (rule m n n MN C ltac:(lia)) as [X _].
  now rewrite Z.sub_add, <- Z.pow_2_r, (Z.mul_comm n m) in X.
Qed.

(* For a large m, the first two divisions reduce it modulo n. *)
Lemma algorithm_2 m n : 0 < m -> 0 < n -> coprime m n ->
  the_inverse (first_below n EA(n^2, m * n + 1)) m n.
Proof.
  intros M N C. destruct (Z.eq_dec n 1) as [-> |].
  { rewrite (first_below_step 0 _ _ 1), (first_below_step (m + 1) _ _ 0) by lia.
    split; [easy | apply Z.divide_1_l]. }
  destruct (Z_lt_ge_dec m n); [apply reduced_case; trivial; lia |].
  destruct (divided m n N) as (k & w & -> & W).
  unfold coprime in C. rewrite Z.gcd_comm, Z.add_comm, Z.gcd_add_mult_diag_r in C.
  assert (w <> 0) by (intros ->; rewrite Z.gcd_0_r in C; lia).
  rewrite (first_below_step 0 _ _ (n^2)), (first_below_step k _ _ (w * n + 1)) by nia.
  destruct (reduced_case w n) as [Range Inverse]; [lia | now apply coprime_sym |].
  split; trivial. set (x := first_below _ _) in *. combine Inverse 1 (k * x).
Qed.

(* The answer is the inverse, and so is one of these two numbers. *)
Lemma which_remainder m n : 1 <= m < n -> coprime m n ->
  let s := steps EA(n, m) in
  let long := EA(n^2, m * n + 1) in
  if Z.odd s
  then first_below n long = β EA(n, m) (s - 1) /\ stop (below n) long = s
  else first_below n long = n - β EA(n, m) (s - 1) /\ stop (below n) long = s - 1.
Proof.
  intros MN C. pose proof (cost m n n MN C ltac:(lia)) as Cost. cbv zeta in *.
  rewrite <- Z.pow_2_r, (Z.mul_comm n m) in Cost. pose proof (last_quotient n m) as Q.
  destruct (@last_coefficients n m EA(n, m)) as (N & Inverse & _ & _ & X & _);
    [apply either_standard; lia | easy .. |].
  assert (0 < β EA(n, m) (steps EA(n, m) - 1) < n) by (clear Cost; nia).
  parity (steps EA(n, m)); split; trivial;
    apply (inverse_unique _ _ m n (reduced_case m n MN C)); split; try lia;
    [combine Inverse 1 m | combine Inverse 1 0].
Qed.

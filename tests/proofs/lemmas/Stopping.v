(* Where a standard run first passes a test. *)

Require Export Euclid.lemmas.Runs.

(* Past the end of its list a remainder is 0, so some remainder passes. *)
Lemma stop_first test R : test 0 = true -> let j := stop test R in
  -1 <= j /\ test (r R j) = true /\ forall i, -1 <= i < j -> test (r R i) = false.
Proof.
  intro Zero. unfold stop, r. induction (remainders R) as [| x L (J & Pass & Fail)];
    cbn [failures]; [| destruct (test x) eqn:T]; repeat split; trivial; try lia.
  - rewrite entry_cons, <- Pass by lia. do 2 f_equal. lia.
  - intros i ?. destruct (Z.eq_dec i (-1)) as [-> |]; trivial.
    rewrite entry_cons, <- (Fail (i - 1)) by lia. do 2 f_equal. lia.
Qed.

(* A first division whose dividend fails the test only shifts the run. *)
Lemma stop_step test a v w : 0 <= w < v -> test (a * v + w) = false ->
  stop test EA(a * v + w, v) = stop test EA(v, w) + 1 /\
  forall i, 0 <= i -> r EA(a * v + w, v) i = r EA(v, w) (i - 1).
Proof.
  intros W Fail. rewrite (standard_eta _ v), standard_step, (standard_eta v) by easy.
  split.
  - unfold stop, remainders. cbn [subtract input_u input_v quotients failures].
    rewrite Fail, (Z.add_simpl_l (a * v)). lia.
  - intros. now rewrite r_cons, Z.add_simpl_l.
Qed.

Lemma first_below_step a u v w N : u = a * v + w -> 0 <= w < v -> 0 < N <= u ->
  first_below N EA(u, v) = first_below N EA(v, w).
Proof.
  intros -> W ?. unfold first_below.
  destruct (stop_step (below N) a v w W) as [-> ->], (stop_first (below N) EA(v, w));
    rewrite ?Z.add_simpl_r; unfold below in *; lia.
Qed.

(* Climb through the quotients L, from a pair (x, y) in which y passes the
   test, but nothing from x upwards does. The numbers grow as we climb, so
   each step is a division, and the run from the top (u, v) stops at y. *)
Lemma stop_after L x y u v test :
  all_positive L -> 0 <= y < x -> 0 < y \/ len L <= 1 ->
  u = K L * x + Kb L * y -> v = Kf L * x + Kfb L * y ->
  test y = true -> (forall z, x <= z -> test z = false) ->
  let R := EA(u, v) in
  (stop test R = len L /\ r R (len L) = y /\ r R (len L - 1) = x) /\
  x <= u /\ y <= v /\ (0 < y \/ len L = 0 -> v < u).
Proof.
  intros P XY Last U V Pass Fail. cbv zeta. revert u v Last U V.
  induction P as [| a L A _ IH]; intros u v; lengths; expand; intros.
  - replace u with x by lia. replace v with y by lia. split; [| lia].
    rewrite standard_eta, r_u, r_v. unfold stop, remainders.
    destruct (quotients EA(x, y)) as [| ? []];
      cbn [subtract failures quotients input_u input_v];
      now rewrite Pass, (Fail x) by lia.
  - set (w := Kf L * x + Kfb L * y). replace u with (a * v + w) by (subst; lia).
    destruct (IH v w) as ((J & ? & ?) & ?); try lia.
    assert (v <= a * v) by (clear U V IH; nia).
    destruct (stop_step test a v w) as [-> Shift]; [lia | apply Fail; lia |].
    rewrite !Shift, Z.add_simpl_r; lia.
Qed.

Lemma first_below_after L x y u v N :
  all_positive L -> 0 <= y < N -> N <= x -> 0 < y \/ len L <= 1 ->
  u = K L * x + Kb L * y -> v = Kf L * x + Kfb L * y ->
  first_below N EA(u, v) = y /\ stop (below N) EA(u, v) = len L.
Proof.
  intros. unfold first_below.
  destruct (stop_after L x y u v (below N)) as [(-> & -> & _) _]; auto; unfold below; lia.
Qed.

(* Chapter 16: joining methods, and careful divisions. *)

Require Export Euclid.lemmas.Lehmer.

(** * Joining methods *)

Definition good N u v L := L = [] \/ safe N u v L.

(* The pair that a method reaches. *)
Definition after (f : method) (pair : Z * Z) :=
  let (u, v) := pair in reached u v (f u v).

Definition careful_method N (f : method) :=
  forall u v, u >= v -> good N u v (f u v).

Lemma reached_nil u v : u >= v -> reached u v [] = (u, v).
Proof. intro. change ((Z.max u v, Z.min u v) = (u, v)). f_equal; lia. Qed.

Lemma reached_order {u v L x y} : reached u v L = (x, y) -> x >= y.
Proof. destruct (leads u v L). intros [= <- <-]. lia. Qed.

Lemma unsettled N x y : settled N (x, y) = false <-> N <= y /\ N <= x - y.
Proof. cbn. now rewrite Bool.orb_false_iff, !Z.ltb_ge. Qed.

Lemma is_settled N x y : settled N (x, y) = true <-> y < N \/ x - y < N.
Proof. cbn. now rewrite Bool.orb_true_iff, !Z.ltb_lt. Qed.

(* The joined list does what its two parts do. *)
Lemma join {N f g u v} : u >= v -> good N u v (f u v) -> careful_method N g ->
  good N u v ((f ;; g) u v) /\ after (f ;; g) (u, v) = after g (after f (u, v)).
Proof.
  intros UV F G. unfold after, and_then. set (L := f u v) in *. unfold reached at 2.
  destruct (leads u v L) as [a b] eqn:AB. set (x := Z.max a b). set (y := Z.min a b).
  destruct (G x y) as [-> | (Long & P & Large)]; [lia | |].
  { rewrite reached_nil by lia. unfold reached. now rewrite AB. }
  destruct P as [| c T ? P]; [easy |]. set (J := if b <=? a then _ else _).
  enough (len J >= 1 /\ all_positive J /\ leads u v J = leads x y (c :: T))
    as (? & ? & Same) by (unfold good, safe, reached; rewrite Same; auto).
  assert (PL : all_positive L) by (destruct F as [-> | F]; [constructor | apply F]).
  subst J. destruct (Z.leb_spec b a).
  - rewrite leads_app, AB. repeat split; [lengths | positive | f_equal]; lia.
  - destruct (last_entry L) as [E | (M & z & E)]; rewrite E in *;
      [rewrite leads_nil in AB; injection AB; lia |].
    replace (leads x y) with (leads b a) by (f_equal; lia).
    rewrite (leads_exchanged u v (M ++ [z]) _ a b), removelast_last,
      (entry_right _ _ _ 1); trivial; lengths; try lia.
    apply positive_snoc in PL as []. change (entry [z] 1) with z. repeat split; positive.
Qed.

(** * Careful divisions *)

(* The new number z lies from N up to N + y. Below y, it is the remainder. *)
Lemma careful_step N x y : 0 < N -> settled N (x, y) = false ->
  exists a z, carefully N x y = [a] /\ leads x y [a] = (y, z) /\
    0 < a /\ N <= z < N + y /\ (z < y -> a = x / y).
Proof.
  intros PN S. unfold carefully. rewrite S. apply unsettled in S.
  pose proof (rounded y (x - N)). pose proof (Z.div_str_pos (x - N) y).
  set (a := (x - N) / y) in *. exists a, (x - a * y).
  repeat split; try lia. intro. apply Z.div_unique with (x - a * y); lia.
Qed.

Lemma careful N x y : 0 < N -> x >= y -> settled N (x, y) = false ->
  let (x', y') := reached x y (carefully N x y) in
  x' >= N /\ y' >= N /\ (carefully N x y = [x / y] \/ settled N (x', y') = true).
Proof.
  intros PN _ S.
  destruct (careful_step N x y PN S) as (a & z & -> & E & _ & Z & Ordinary).
  unfold reached. rewrite E, is_settled. apply unsettled in S.
  destruct (Z_lt_le_dec z y) as [-> %Ordinary | Large]; clear Ordinary; repeat split;
    auto; lia.
Qed.

Lemma carefully_good N : 0 < N -> careful_method N (carefully N).
Proof.
  intros PN x y _. destruct (settled N (x, y)) eqn:S.
  - left. unfold carefully. now rewrite S.
  - destruct (careful_step N x y PN S) as (a & z & -> & E & A & Z & _).
    apply unsettled in S. right. unfold safe. rewrite E.
    repeat split; [easy | now repeat constructor | lia | lia].
Qed.

(* If the pair is still not settled, the division was an ordinary one. *)
Lemma still_unsettled {N x y x' y'} : 0 < N -> x >= y ->
  after (carefully N) (x, y) = (x', y') -> settled N (x', y') = false ->
  settled N (x, y) = false /\ x' = y /\ y' < y /\ y' <= x - y.
Proof.
  intros PN XY E S'. destruct (settled N (x, y)) eqn:S.
  { unfold after, carefully in E. rewrite S, reached_nil in E by easy. congruence. }
  destruct (careful_step N x y PN S) as (a & z & Q & Z & A & Range & _).
  unfold after, reached in E. rewrite Q, Z in E. apply unsettled in S, S'.
  assert (z = x - a * y) by now injection Z.
  assert (z <= x - y) by (clear E S'; nia).
  injection E as <- <-. split; trivial. lia.
Qed.

(* The second division makes the first remainder the larger number. *)
Lemma two_divisions N a b (P : Z -> Prop) : 0 < N -> a >= b ->
  (settled N (a, b) = false -> forall w, w <= b -> w <= a - b -> P w) ->
  let (x, y) := after (carefully N) (after (carefully N) (a, b)) in
  settled N (x, y) = true \/ y <= x /\ P x.
Proof.
  intros PN AB Small.
  destruct (after _ (a, b)) as [a' b'] eqn:E, (after _ (a', b')) as [x y] eqn:E'.
  destruct (settled N (x, y)) eqn:S; [now left | right].
  destruct (still_unsettled PN (reached_order E) E' S) as (S' & -> & ? & _).
  destruct (still_unsettled PN AB E S') as (? & _ & ? & ?).
  split; [| apply Small]; trivial; lia.
Qed.

Lemma one_subtraction N u v L : u >= v -> v >= N -> N >= 1 -> good N u v L ->
  let (x, y) := reached u v L in x - y < N -> first_below N EA(u, v) = x - y.
Proof.
  intros UV V PN Good. unfold reached. destruct (leads u v L) as [a b] eqn:AB.
  intro Close. assert (all_positive L /\ a >= N /\ b >= N) as (P & A & B).
  { destruct Good as [-> | (_ & P & Large)]; [| now rewrite AB in Large].
    rewrite leads_nil in AB. injection AB. split; positive. }
  apply (safe_list N) in AB as [Same%(f_equal fst) _]; trivial; [| lia].
  cbn [crossing fst] in Same.
  rewrite <- Same, (first_below_step 1 _ _ (Z.max a b - Z.min a b)) by lia.
  apply (first_below_after [] (Z.min a b)); expand; lengths; positive.
Qed.

(* An ordinary division at least halves the product of the pair. *)
Lemma divisions_settle N : 0 < N -> forall n u v, u >= v ->
  let f := Nat.iter n (and_then (carefully N)) nothing in
  good N u v (f u v) /\
  (settled N (u, v) = true \/ u * v < 2 ^ Z.of_nat n * (N * N) ->
   settled N (after f (u, v)) = true).
Proof.
  intros PN. induction n as [| n IH]; intros u v UV; cbv zeta in *.
  - split; [now left |]. change (after _ _) with (reached u v []).
    rewrite reached_nil by easy. destruct (settled N (u, v)) eqn:S; trivial.
    apply unsettled in S. intros [| ]; [easy | nia].
  - change (Nat.iter (S n) ?F ?f) with (F (Nat.iter n F f)).
    destruct (join UV (carefully_good N PN u v UV) (fun x y XY => proj1 (IH x y XY)))
      as [G ->].
    split; trivial. intro Small. destruct (after (carefully N) (u, v)) as [x y] eqn:E.
    apply IH; [apply (reached_order E) |].
    destruct (settled N (x, y)) eqn:S; [now left | right].
    destruct (still_unsettled PN UV E S) as (S' & -> & ? & ?).
    destruct Small as [| Small]; [congruence |]. apply unsettled in S'.
    rewrite Nat2Z.inj_succ, Z.pow_succ_r in Small by lia.
    assert (v * (2 * y) <= v * u) by (apply Z.mul_le_mono_nonneg_l; lia). lia.
Qed.

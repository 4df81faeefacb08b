(* Chapter 16: the half-gcd recursion. *)

Require Export Euclid.lemmas.Careful.

(** * One half *)

(* With D = B / H^2, the cut of z is z / D rounded down. *)
Lemma cut_bounds h u : h >= 1 -> 0 < u -> exists B, u < B <= 2 * u /\
  forall z, 0 <= 2^h * 2^h * z - B * cut h u z < B.
Proof.
  intros ? U. exists (2 ^ (Z.log2 u + 1)). pose proof (Z.log2_spec u U) as Bits.
  pose proof (Z.log2_nonneg u). rewrite Z.pow_succ_r in Bits by easy.
  assert (u < 2 ^ (Z.log2 u + 1) <= 2 * u) by (rewrite Z.pow_add_r; lia).
  split; trivial. intro z. rewrite <- Z.pow_add_r by lia.
  rewrite Z.add_diag. apply rounded. lia.
Qed.

(* The leading parts make a task with a gap of at most h. *)
Lemma inner_task h N u v : h >= 1 -> 0 < N -> N <= v <= u ->
  0 <= cut h u N /\ 0 <= cut h u v <= cut h u u /\ cut h u u < 2^h * 2^h.
Proof.
  intros PH PN V. assert (Rises : forall a b, 0 <= a <= b -> 0 <= cut h u a <= cut h u b).
  { pose proof (Z.log2_nonneg u). split; [apply Z.div_pos | apply Z.div_le_mono]; nia. }
  repeat split; try (apply (Rises _ u); lia).
  destruct (cut_bounds h u PH) as (B & Range & Cut); [lia |]. specialize (Cut u).
  assert (A : 0 < 2^h * 2^h) by (apply Z.mul_pos_pos; lia).
  set (a := 2^h * 2^h) in *. clearbody a. clear - A Cut Range V PN. nia.
Qed.

(* The continuants are below H, so each long result is within HD of D
   times its short one. *)
Lemma results_near H B T u v u' v' L a b a' b' : 1 < H < T -> u' < H * H ->
  0 <= H * H * u - B * u' < B -> 0 <= H * H * v - B * v' < B ->
  good T u' v' L -> leads u v L = (a, b) -> leads u' v' L = (a', b') ->
  - (B * H) < H * H * a - B * a' < B * H /\
  - (B * H) < H * H * b - B * b' < B * H.
Proof.
  intros HT Short U V [-> | (Long & P & Large)]; rewrite ?leads_nil;
    intros [= <- <-] [= <- <-].
  { assert (B < B * H) by (clear - HT U; nia). lia. }
  enough (forall i, i = len L - 1 \/ i = len L ->
    Z.abs (H * H * trial u v L i - B * trial u' v' L i) < B * H) as Near
    by (split; apply Z.abs_lt, Near; auto).
  intros i I. eapply Z.lt_trans.
  - apply tails; trivial. clear - I Long. lia.
  - assert (Small : T * Kij L 1 i <= u')
      by (apply small_continuant with v'; trivial; try apply Large; lia).
    apply Z.mul_lt_mono_pos_l; [lia |]. clear - Small Short HT. nia.
Qed.

(* The list is safe, and leaves a close pair or a small second number. *)
Lemma round N u v h L x y :
  0 < N -> N <= v <= u -> h >= 1 ->
  let T := 2^h + 1 + cut h u N in
  good T (cut h u u) (cut h u v) L ->
  settled T (reached (cut h u u) (cut h u v) L) = true ->
  reached u v L = (x, y) ->
  good N u v L /\ forall w, w <= y -> w <= x - y -> 2^h * w < 2^h * N + 8 * u.
Proof.
  intros PN V PH. cbv zeta. intro Good. unfold reached.
  destruct (inner_task h N u v PH PN V) as (N' & _ & Short).
  destruct (cut_bounds h u PH) as (B & Range & Cut); [lia |].
  assert (One : 1 < 2^h) by (apply Z.pow_gt_1; lia).
  set (H := 2^h) in *. clearbody H. pose proof (Cut N) as CutN.
  set (n := cut h u N) in *. clearbody n.
  destruct (leads u v L) as [a b] eqn:AB,
    (leads (cut h u u) _ L) as [a' b'] eqn:AB'.
  destruct (results_near H B (H + 1 + n) u v _ _ L a b a' b' ltac:(lia) Short
              (Cut u) (Cut v) Good AB AB') as [NearA NearB].
  assert (Scale : forall i j, i <= j -> B * i <= B * j)
    by (intros; apply Z.mul_le_mono_nonneg_l; lia).
  assert (A : 0 < H * H) by (clear - One; nia).
  intros Settled%is_settled [= <- <-]. split.
  - destruct Good as [| (Long & P & Large)]; [now left | right].
    unfold safe. rewrite AB. rewrite AB' in Large. do 2 (split; trivial).
    destruct Large as [X%Z.ge_le%Scale Y%Z.ge_le%Scale].
    split; apply Z.le_ge, (Z.mul_le_mono_pos_l _ _ _ A);
      clear - X Y NearA NearB CutN; lia.
  - intros w Y XY. apply (Z.mul_lt_mono_pos_l H); [lia |].
    assert (B * H <= 2 * u * H /\ 0 < B <= B * H) as Bound by (clear - One Range; nia).
    assert (exists z z', w <= z /\ z' <= H + n /\ H * H * z - B * z' < 2 * B * H)
      as (z & z' & W%(Z.mul_le_mono_pos_l _ _ _ A) & C%Scale & ?);
      [| clear Settled Y XY; lia].
    clear - Settled Y XY NearA NearB Bound.
    destruct (Z_le_gt_dec a' (H + n)), (Z_le_gt_dec b' (H + n)), (Z_le_gt_dec a b);
      try (exists a, a'; lia);
      [exists b, b' .. | exists (b - a), (b' - a') | exists (a - b), (a' - b')]; lia.
Qed.

(** * The recursion *)

Lemma gap_least N u g : 0 < N -> 0 <= u -> 0 <= g -> gap N u <= g <-> u < 2^g * N.
Proof.
  intros PN U G. unfold gap. pose proof (Z.div_pos u N U PN). pose proof (rounded N u).
  rewrite <- Z.log2_up_le_pow2 by lia. set (a := u / N) in *. set (p := 2^g).
  clearbody a p. split; nia.
Qed.

Lemma inner_gap h N u v : h >= 1 -> 0 < N -> settled N (u, v) = false ->
  let T := 2^h + 1 + cut h u N in
  0 < T /\ 0 <= cut h u v <= cut h u u /\ gap T (cut h u u) <= h.
Proof.
  intros PH PN S%unsettled.
  destruct (inner_task h N u v) as (N' & V & Short); try lia.
  split; [lia |]. split; trivial.
  apply gap_least; lia.
Qed.

Definition solves (f : Z -> method) N u v :=
  good N u v (f N u v) /\ settled N (after (f N) (u, v)) = true.

(* One half, if its inner method solves every task with a gap of at most h. *)
Lemma half_good inner N h : 0 < N -> h >= 1 ->
  (forall T x y, 0 < T -> 0 <= y <= x -> gap T x <= h -> solves inner T x y) ->
  forall u v, u >= v -> good N u v (half inner N h u v) /\
  let (x, y) := after (half inner N h) (u, v) in
  settled N (x, y) = true \/
  y <= x /\ settled N (u, v) = false /\ 2^h * x < 2^h * N + 8 * u.
Proof.
  intros PN PH Inner u v UV. unfold half. set (f := fun x y => if _ : bool then _ else _).
  destruct (after f (u, v)) as [a b] eqn:E. pose proof (reached_order E) as AB.
  assert (good N u v (f u v) /\
    (settled N (a, b) = false -> forall w, w <= b -> w <= a - b ->
     settled N (u, v) = false /\ 2^h * w < 2^h * N + 8 * u)) as [G0 Close].
  { unfold after, f in *. destruct (settled N (u, v)) eqn:S.
    - rewrite reached_nil in E by easy. split; [now left | congruence].
    - destruct (inner_gap h N u v PH PN S) as (T & V & G).
      destruct (Inner _ _ _ T V G) as [Good Settled]. apply unsettled in S.
      destruct (round N u v h _ a b PN ltac:(lia) PH Good Settled E). auto. }
  destruct (join UV G0 (carefully_good N PN)) as [G1 A1].
  destruct (join UV G1 (carefully_good N PN)) as [G2 ->].
  split; trivial. rewrite A1, E. now apply two_divisions.
Qed.

(* Two inner methods agree on every task whose gap is less than g. *)
Definition agree g (f f' : Z -> method) := forall N u v,
  0 < N -> 0 <= v <= u -> gap N u < g -> f N u v = f' N u v.

Lemma and_then_same (f f' g g' : method) :
  (forall u v, f u v = f' u v) -> (forall u v, g u v = g' u v) ->
  forall u v, (f ;; g) u v = (f' ;; g') u v.
Proof.
  intros F G u v. unfold and_then. rewrite F. destruct (leads _ _ _).
  now rewrite G.
Qed.

(* A level calls its inner method only on smaller gaps. *)
Lemma level_same f f' N u v : 0 < N -> agree (gap N u) f f' ->
  level f N u v = level f' N u v.
Proof.
  intros PN Same. unfold level. destruct (Z.ltb_spec (gap N u) 16); trivial.
  set (h := _ + 4). assert (1 <= h < gap N u) by (subst h; div_lia).
  enough (forall x y, half f N h x y = half f' N h x y) by now apply and_then_same.
  do 2 (apply and_then_same; trivial). intros x y.
  destruct (settled N (x, y)) eqn:S; trivial.
  destruct (inner_gap h N x y) as (? & ? & ?); trivial; [lia |].
  apply Same; trivial. lia.
Qed.

Lemma deep_enough n : forall m, (n <= m)%nat -> agree (Z.of_nat n)
  (Nat.iter n level (fun _ => nothing)) (Nat.iter m level (fun _ => nothing)).
Proof.
  induction n as [| n IH]; intros m M N u v PN V G.
  - pose proof (Z.log2_up_nonneg (u / N + 1)). unfold gap in G. lia.
  - destruct m; [lia |]. apply level_same; [exact PN |].
    intros T x y ? ? ?. apply IH; lia.
Qed.

Lemma descent_recurs N u v : 0 < N -> descent N u v = level descent N u v.
Proof.
  intro PN. unfold descent at 1.
  assert (Pos : forall N u, 0 <= gap N u) by (intros; apply Z.log2_up_nonneg).
  rewrite Z.add_1_r, Z2Nat.inj_succ by easy. apply level_same; [exact PN |].
  intros T x y ? ? ?. symmetry.
  apply deep_enough; lia.
Qed.

(* Two halves bring the larger number below 2N. *)
Lemma two_halves H N u u1 u2 : 16 <= H -> 0 < N -> 256 * u < H * H * N ->
  H * u1 < H * N + 8 * u -> H * u2 < H * N + 8 * u1 -> u2 < 2 * N.
Proof.
  intros Large PN U U1 U2. apply (Z.mul_lt_mono_pos_l H) in U2; [| lia].
  assert (16 * (H * N) <= H * (H * N)) by (apply Z.mul_le_mono_nonneg_r; nia).
  apply (Z.mul_lt_mono_pos_l (H * H)); [apply Z.mul_pos_pos |]; lia.
Qed.

Lemma settles : forall N u v, 0 < N -> 0 <= v <= u -> solves descent N u v.
Proof.
  refine (by_size gap _ _). intros N u IH v PN V. unfold solves, after.
  rewrite descent_recurs by easy.
  assert (Pos : forall T x, 0 <= gap T x) by (intros; apply Z.log2_up_nonneg).
  assert (Below : forall k, gap N u <= k -> u < 2^k * N)
    by (intros; specialize (Pos N u); apply gap_least; lia).
  assert (UV : u >= v) by lia. unfold level. destruct (Z.ltb_spec (gap N u) 16).
  { destruct (divisions_settle N PN 30 u v UV) as [? Ends]. split; trivial.
    apply Ends. right. specialize (Below 15 ltac:(lia)).
    replace (_ * (N * N)) with (2^15 * N * (2^15 * N)) by (cbn [Z.of_nat]; lia).
    apply Z.mul_lt_mono_nonneg; lia. }
  set (h := _ + 4).
  assert (Range : 4 <= h < gap N u /\ gap N u + 8 <= h + h) by (subst h; div_lia).
  clearbody h. unshelve epose proof (half_good descent N h PN _ _) as Each;
    [lia | intros; apply IH; trivial; split; [apply Pos | lia] |].
  destruct (Each u v UV) as [G1 First].
  destruct (join UV G1 (fun x y XY => proj1 (Each x y XY))) as [G2 A].
  split; trivial. etransitivity; [exact (f_equal (settled N) A) |].
  destruct (after (half descent N h) (u, v)) as [u1 v1] eqn:E1.
  destruct (Each u1 v1 (reached_order E1)) as [_ Second], (after _ (u1, v1)) as [u2 v2].
  destruct Second as [| (_ & ? & U2)], First as [| (_ & _ & U1)]; try congruence.
  apply is_settled. enough (u2 < 2 * N) by lia. apply (two_halves (2^h) N u u1); trivial.
  - apply (Z.pow_le_mono_r 2 4); lia.
  - rewrite <- Z.pow_add_r by lia. replace (h + h) with (8 + (h + h - 8)) by ring.
    rewrite Z.pow_add_r by lia. specialize (Below (h + h - 8) ltac:(lia)). clear - Below.
    lia.
Qed.

(* Chapter 15: trial remainders, and when they may be trusted. *)

Require Export Euclid.lemmas.Bezout Euclid.lemmas.Stopping.

Lemma many_steps u v L i : 0 <= i <= len L ->
  trial u v L i = sign i * (Kij L 1 i * v - Kij L 2 i * u).
Proof.
  intro. unfold trial. now rewrite combination, r_u, r_v by (split; [lia | easy]).
Qed.

(* Read upwards, the equations only add positive numbers. So every step but
   the last is a division. *)
Lemma positive_is_right L : all_positive L -> forall u v,
  let k := len L in
  let x := trial u v L in
  let R := EA(u, v) in
  k >= 1 -> x (k - 1) > 0 -> x k > 0 ->
  0 < v /\ k <= steps R /\
  (forall i, 0 <= i <= k - 1 -> x (i - 1) > x i) /\
  (forall i, -1 <= i <= k - 1 -> r R i = x i) /\
  r R k = x k mod x (k - 1).
Proof.
  unfold trial, steps. induction 1 as [| a L A _ IH]; intros u v; cbv zeta in *; [easy |].
  rewrite len_cons, Z.add_simpl_r, (r_cons _ _ _ _ (len L + 1)), Z.add_simpl_r by lia.
  intros _. destruct (Z.eq_dec (len L) 0) as [-> |].
  - rewrite !r_v. intros V W. rewrite (standard_cons (u / v)) by div_lia.
    cbn [quotients]. rewrite len_cons, r_cons, r_v by lia. repeat split; try lia.
    + intros i ?. replace i with 0 by lia. rewrite r_u, r_v. nia.
    + intros i ?. assert (i = -1 \/ i = 0) as [-> | ->] by lia; now rewrite ?r_u, ?r_v.
    + unfold Z.sub at 2. rewrite <- Z.mul_opp_l, Z.mod_add, Z.mod_eq; lia.
  - rewrite r_cons by lia. intros X Y.
    destruct (IH v (u - a * v)) as (W & Steps & Less & Same & Last); trivial; [lia |].
    pose proof (Less 0 ltac:(lia)) as V. rewrite r_u, r_v in V. clear IH X Y.
    rewrite (standard_cons a) by lia. cbn [quotients].
    rewrite len_cons, r_cons, Z.add_simpl_r by lia. repeat split; trivial; try lia; intros i ?.
    + destruct (Z.eq_dec i 0) as [-> |]; [rewrite r_u, r_v; clear - A V W; nia |].
      rewrite !r_cons by lia. apply Less. lia.
    + destruct (Z.eq_dec i (-1)) as [-> |]; trivial.
      rewrite !r_cons by lia. apply Same. lia.
Qed.

Lemma leads_nil u v : leads u v [] = (u, v).
Proof. reflexivity. Qed.

Lemma leads_cons u v a L : leads u v (a :: L) = leads v (u - a * v) L.
Proof. unfold leads, trial. now rewrite len_cons, !r_cons, Z.add_simpl_r by lia. Qed.

Lemma leads_app L M : forall u v,
  leads u v (L ++ M) = let (x, y) := leads u v L in leads x y M.
Proof. induction L; intros; [easy |]. cbn [app]. now rewrite !leads_cons. Qed.

Lemma leads_exchanged u v L L' x y :
  len L >= 1 -> len L' >= 1 -> leads u v L = (x, y) ->
  leads y x L' =
    leads u v (removelast L ++ [entry L (len L) + entry L' 1] ++ tl L').
Proof.
  intros Long Long' E.
  destruct (last_entry L) as [-> | (H & a & ->)], L' as [| b T]; try easy.
  rewrite removelast_last, (entry_right _ _ _ 1) by (lengths; lia).
  rewrite leads_app in *. destruct (leads u v H) as [p w].
  injection E as <- <-. cbn [app tl]. rewrite !leads_cons.
  change (leads w (p - a * w - b * w) T = leads w (p - (a + b) * w) T).
  f_equal. ring.
Qed.

(* The first remainder below N, and the number before it. *)
Definition crossing N u v :=
  (first_below N EA(u, v), r EA(u, v) (stop (below N) EA(u, v) - 1)).

Lemma crossing_step N a v w : 0 <= w < v -> 0 < N <= v -> N <= a * v + w ->
  crossing N (a * v + w) v = crossing N v w.
Proof.
  intros W V U. unfold crossing, first_below.
  destruct (stop_step (below N) a v w W) as [-> Shift],
    (stop_first (below N) EA(v, w)) as (? & Pass & _); try (unfold below; lia).
  enough (stop (below N) EA(v, w) <> -1) by now rewrite !Shift, !Z.add_simpl_r by lia.
  intro E. rewrite E, standard_eta, r_u in Pass. apply Z.ltb_lt in Pass. lia.
Qed.

Lemma crossing_swap N x y : 0 < N <= x -> N <= y -> crossing N x y = crossing N y x.
Proof.
  intros. destruct (Z.lt_trichotomy x y) as [| [-> |]]; trivial;
    [| symmetry]; apply (crossing_step N 0); lia.
Qed.

(* Both pairs reach (v, w mod v) in one division, so each guessed step
   keeps the crossing. *)
Lemma safe_list N L x y : 0 < N -> x >= N -> y >= N ->
  all_positive L -> forall u v, leads u v L = (x, y) ->
  crossing N (Z.max x y) (Z.min x y) = crossing N u v /\ N <= u /\ N <= v.
Proof.
  intros PN X Y. induction 1 as [| a L A _ IH]; intros u v.
  - rewrite leads_nil. intros [= -> ->]. split; [| lia].
    destruct (Z.le_ge_cases x y); [rewrite crossing_swap by lia |]; f_equal; lia.
  - rewrite leads_cons. intros (-> & V & W)%IH. clear IH.
    assert (U : N <= u) by nia. split; [| easy]. rewrite crossing_swap by easy.
    destruct (divided u v) as (k & w & -> & ?); [lia |].
    replace (_ - a * v) with ((k - a) * v + w) by ring. now rewrite !crossing_step by lia.
Qed.

(* If the tails of u and v are e and f, the error is (a - b)f + b(f - e),
   where a >= b are the two continuants. *)
Lemma tails A D u v u' v' L i :
  0 <= A * u - D * u' < D -> 0 <= A * v - D * v' < D ->
  all_positive L -> 0 <= i <= len L ->
  Z.abs (A * trial u v L i - D * trial u' v' L i) < D * Kij L 1 i.
Proof.
  intros U V P I. rewrite !many_steps by easy.
  destruct (prefix_bounds L i P I) as (? & ? & _).
  set (a := Kij L 1 i) in *. set (b := Kij L 2 i) in *.
  assert (Scale : forall k x, 0 <= k -> - D < x < D ->
            k * (1 - D) <= k * x <= k * (D - 1)) by (clear; nia).
  pose proof (Scale (a - b) (A * v - D * v') ltac:(lia) ltac:(lia)).
  pose proof (Scale b (A * (v - u) - D * (v' - u')) ltac:(lia) ltac:(lia)).
  parity i; lia.
Qed.

(* Rounding down leaves a tail that is less than D. *)
Lemma rounded D x : D > 0 -> 0 <= x - D * (x / D) < D.
Proof. div_lia. Qed.

(* Lemma 4 keeps the continuants small while the remainders are large. *)
Lemma small_continuant u v T L i : all_positive L -> len L >= 1 -> T > 0 ->
  trial u v L (len L - 1) >= T -> trial u v L (len L) >= T ->
  i = len L - 1 \/ i = len L -> T * Kij L 1 i <= u.
Proof.
  intros P Long PT X Y I. pose proof (invariant (Run u v L) (len L)) as Lemma4.
  rewrite r_u in Lemma4. rewrite Lemma4 by (lia || easy).
  destruct (prefix_bounds L (len L) P) as (_ & A & _),
    (prefix_bounds L (len L - 1) P) as (_ & B & _); try lia.
  unfold β, trial in *. cbn [quotients]. clear - A B X Y PT I.
  destruct I as [-> | ->]; nia.
Qed.

Lemma margin A D u v u' v' T L i :
  0 <= A * u - D * u' < D -> 0 <= A * v - D * v' < D ->
  all_positive L -> len L >= 1 -> T > 0 ->
  trial u' v' L (len L - 1) >= T -> trial u' v' L (len L) >= T ->
  i = len L - 1 \/ i = len L ->
  T * Kij L 1 i <= u' /\ T * Kij L 2 i <= u' /\
  A * T * trial u v L i > D * T^2 - D * u'.
Proof.
  intros U V P Long PT X Y I. assert (Range : 0 <= i <= len L) by lia.
  pose proof (small_continuant u' v' T L i P Long PT X Y I) as Bound.
  destruct (prefix_bounds L i P Range) as [Order _].
  repeat split; trivial; [clear - PT Order Bound; nia |].
  assert (Large : trial u' v' L i >= T) by now destruct I as [-> | ->].
  pose proof (tails A D u v u' v' L i U V P Range) as Error.
  apply Z.abs_lt, proj1, (Z.mul_lt_mono_pos_l T) in Error; [| lia].
  apply (Z.mul_le_mono_nonneg_l _ _ D) in Bound; [| lia].
  assert (D * T * T <= D * T * trial u' v' L i)
    by (apply Z.mul_le_mono_nonneg_l; [apply Z.mul_nonneg_nonneg |]; lia). lia.
Qed.

(* The copy is wrong by less than D', and cutting drops less than D'. *)
Lemma look_ahead G u v L i D' :
  0 < G -> all_positive L -> 0 <= i <= len L -> D' >= G * Kij L 1 i ->
  -D' < trial u v L i - D' * (G * trial (u / G) (v / G) L i / D') < 2 * D'.
Proof.
  intros PG P I Cut. pose proof (rounded D' (G * trial (u / G) (v / G) L i)).
  apply (tails 1 G u v (u / G) (v / G)) in I; trivial; [lia | div_lia ..].
Qed.

(* Chapter 15: the divisor test, and Montgomery's division. *)

Require Export Euclid.lemmas.Inverting.

(* With n = gb and m = gc, pack the even run on (b, c), with f = g g b. Its
   last packed number is b, and the one before is at least n. *)
Lemma no_inverse_output g b c : 1 < g -> 0 < c < b -> coprime b c ->
  first_below (g * b) EA((g * b)^2, g * c * (g * b) + 1) = b.
Proof.
  intros G BC C.
  destruct (coprime_run b c 0 BC C) as (P & _ & Even & B' & C'); [auto |].
  set (L := quotients _) in *. clearbody L. pose proof (det L) as D.
  parity (len L); [clear Even Parity | congruence].
  destruct (back_bounds L P) as [Bound _]. rewrite <- B', <- ?C' in *.
  assert (2 * b <= g * b) by (clear - G BC; nia).
  assert (2 * (g * b) <= g * (g * b)) by (apply Z.mul_le_mono_nonneg_r; lia).
  apply (first_below_after L (g * g * b - Kb L)); trivial;
    rewrite <- ?B', <- ?C'; lia.
Qed.

Lemma divisor_test m n : 1 < m < n ->
  let x := first_below n EA(n^2, m * n + 1) in
  (~ (x | n) -> the_inverse x m n) /\
  ((x | n) -> (forall y, ~ m * y ≡ 1 (mod n)) /\ Z.gcd m n = n / x).
Proof.
  intros MN x. destruct (Z.eq_dec (Z.gcd m n) 1) as [C | Common].
  - assert (X : the_inverse x m n) by (apply reduced_case; trivial; lia).
    split; trivial. intro D. exfalso. destruct X as [X Inverse]. clearbody x.
    assert (x = 1) as ->; [| apply small_multiple in Inverse; lia].
    apply Z.divide_1_r_nonneg; [easy |].
    combine (Z.divide_trans _ _ _ D Inverse) (-1) m.
  - destruct (lowest_terms n m) as (G & N & M & C); [lia |].
    rewrite (Z.gcd_comm n m) in *. remember (Z.gcd m n) as g eqn:Eg.
    set (b := n / g) in *. set (c := m / g) in *. clearbody b c.
    assert (BC : 0 < c < b) by (clear - G N M MN; nia).
    assert (x = b) as ->
      by (unfold x; rewrite N, M; apply no_inverse_output; trivial; lia).
    split; [intros []; now exists g | intros _; split].
    + intros y I%coprime_of_inverse%coprime_sym. congruence.
    + rewrite N, Z.div_mul; lia.
Qed.

(* Adding kp makes z a multiple of R, and changes nothing modulo p. *)
Lemma montgomery p R p' z :
  0 < p < R -> coprime R p -> p * p' ≡ -1 (mod R) -> 0 <= z < p * R ->
  let k := (z * p') mod R in
  let w := (z + k * p) / R in
  (R | z + k * p) /\ 0 <= w < 2 * p /\ w * R ≡ z (mod p).
Proof.
  intros P _ Inverse Range k. assert (Small : 0 <= k < R) by (apply Z.mod_pos_bound; lia).
  assert (R | z + k * p) as [w E]
    by (subst k; rewrite Z.mod_eq by lia; combine Inverse z (- (z * p' / R) * p)).
  clearbody k. rewrite E, Z.div_mul by lia.
  split; [now exists w | split; [nia | exists k; lia]].
Qed.

(* mx = 1 + n(m - y) is an identity that says that x is an inverse. *)
Lemma exchange m n y : m > 1 -> n > 1 -> coprime m n -> the_inverse y n m ->
  (m | 1 + n * (m - y)) /\ the_inverse ((1 + n * (m - y)) / m) m n.
Proof.
  intros M N _ [Y [k E]].
  assert (y <> 0) by (intros ->; apply (not_unit m); [| exists (- k)]; lia).
  assert (X : 1 + n * (m - y) = (n - k) * m) by lia.
  rewrite X, Z.div_mul by lia. split; [now exists (n - k) |].
  split; [nia | exists (m - y); lia].
Qed.

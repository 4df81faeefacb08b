(* Chapter 14: which roots come from a representation, for any k. *)

Require Export Euclid.lemmas.Reduction.

Section Root.
Variables k u w t : Z.
Hypotheses (NonNegative : k >= 0) (Large : u > k + 2) (Root : w^2 + k * w + 1 = u * t).

Definition good x y :=
  u = x^2 + k * x * y + y^2 /\ coprime x y /\ comes_from u w x y.

Lemma good_moves x y : good x y ->
  good y x /\ good (- x) (- y) /\ good (- y) (x + k * y).
Proof.
  intros (U & C & From).
  assert (R : (u | w^2 + k * w + 1)) by now rewrite Root; apply Z.divide_factor_l.
  repeat split; try (rewrite U; ring); unfold coprime;
    rewrite ?Z.gcd_opp_l, ?Z.gcd_opp_r, ?Z.gcd_add_mult_diag_r; trivial;
    try now apply coprime_sym.
  - destruct From; [now right | now left].
  - destruct From as [E | E]; [left | right]; combine E (-1) 0.
  - destruct From as [E | E];
      [left; combine E R (- w) y 0 | right; combine E R (w + k) (- x) 0].
Qed.

(* Reduction ends at a pair with x >= y >= 0, and both bounds are strict. *)
Lemma good_reduces x y : good x y ->
  exists b c, primitive k u b c /\ comes_from u w b c.
Proof.
  intro G. generalize G. pattern x, y.
  apply (reduce k); [easy | | | | | destruct G as [U _]; clear Root; lia];
    clear x y G; intros x y; [| now intros Next (? & ? & ?)%good_moves; apply Next ..].
  intros ? (U & C & From). exists x, y. do 2 (split; [| easy]). clear Root.
  enough (y <> 0 /\ y <> x) by (clear U; lia). unfold coprime in C.
  split; intros ->; rewrite ?Z.gcd_0_r, ?Z.gcd_diag in C; replace x with 1 in U; lia.
Qed.

End Root.

(* The form at (uX + wY, Y) is u times the form of the root at (X, Y). *)
Lemma root_form k u w t :
  k >= 0 -> u > k + 2 -> 0 < w < u -> w^2 + k * w + 1 = u * t ->
  (exists b c, primitive k u b c /\ comes_from u w b c) <->
  exists X Y, u * X^2 + (2 * w + k) * X * Y + t * Y^2 = 1.
Proof.
  intros ? Large _ Root.
  assert (Form : forall X Y, let x := u * X + w * Y in
    x^2 + k * x * Y + Y^2 = u * (u * X^2 + (2 * w + k) * X * Y + t * Y^2)).
  { intros. times Root (Y^2). subst x. lia. }
  assert (NZ : u <> 0) by (clear Root; lia). cbv zeta in Form. split.
  - intros (b & c & (_ & _ & U) & [[j E] | [j E]]); exists (- j); [exists c | exists b];
      apply (Z.mul_reg_l _ _ u NZ); rewrite <- Form, Z.mul_opp_r, (Z.mul_comm u j), <- E, U; ring.
  - intros (X & Y & One). apply (good_reduces k u w t) with (u * X + w * Y) Y; trivial.
    split; [rewrite Form, One; ring |]. split; [| left; exists (- X); ring].
    apply Z.bezout_1_gcd. exists X, ((w + k) * X + t * Y). rewrite <- One. ring.
Qed.

(* The product of such a pair and (1, -1) has the value k - 2, which divides its
   sum. Moves keep both facts, and reduce it to (b, 0). So b^2 divides b. *)
Lemma value_minus_one k : k >= 0 -> (exists x y, x^2 + k * x * y + y^2 = -1) <-> k = 3.
Proof.
  intro. split; [intros (x & y & E) | intros ->; now exists 1, (-1)].
  assert (k > 2).
  { generalize (Z.square_nonneg (x + y)).
    assert (k = 0 \/ k = 1 \/ k = 2 \/ k > 2) as [-> | [-> | [-> |]]] by lia; lia. }
  apply (reduce k (fun b c => b^2 + k * b * c + c^2 = k - 2 -> (k - 2 | b + c) -> k = 3))
    with (x + y) (y - x - k * y); trivial; [clear E .. | | | exists (- y)];
    try (times E (k - 2); lia); try ring; intros b c Next Form D.
  - assert (c = 0) as -> by (clear D; assert (c = 0 \/ 1 <= b * c) as [] by nia; nia).
    apply Z.divide_pos_le in D; nia.
  - apply Next; [lia | combine D 1 0].
  - apply Next; [lia | combine D (-1) 0].
  - apply Next; [lia | combine D 1 c].
Qed.

(* Here b + c = n, and m is the inverse of b or of c modulo n. *)
Lemma two_is_fold n w : n >= 3 -> 0 < w < n^2 ->
  (exists b c, primitive 2 (n^2) b c /\ comes_from (n^2) w b c) <->
  exists m, 0 < m < n /\ coprime n m /\ w = n * m - 1.
Proof.
  intros N W. split.
  - intros (b & c & (BC & (i & j & One)%Z.gcd_bezout & U) & From).
    assert (n = b + c) by (apply (Z.pow_inj_l _ _ 2); lia).
    assert (exists y, coprime n y /\ (n^2 | (w + 1) * y - n)) as (y & C & l & E).
    { clear U W. subst n. destruct From as [E | E]; [exists c | exists b];
        (split; [apply Z.bezout_1_gcd | combine E 1 0]);
        [exists i, (j - i) | exists j, (i - j)]; lia. }
    clear - N W C E. destruct (Z.gauss n y (w + 1)) as [m M]; [exists (l * n + 1); lia | easy |].
    assert (I : (n | m * y - 1)) by (exists l; apply (Z.mul_reg_l _ _ n); rewrite M in E; lia).
    apply coprime_of_inverse in I. exists m. enough (m <> n) by (clear E; repeat split; trivial; nia).
    intros ->. unfold coprime in I. rewrite Z.gcd_diag in I. lia.
  - intros (m & M & C & ->). clear W.
    destruct (inverse_exists n m ltac:(lia) C 1) as (y & Y & l & E).
    apply (good_reduces 2 (n^2) _ (m^2)) with (n - y) y; [easy | clear - N; nia | ring |].
    split; [ring |]. split; [apply Z.bezout_1_gcd; exists (- l), (m - l); lia |].
    left. exists l. times E n. lia.
Qed.

(* Chapter 2: where α/ᾱ lies, and the signs of b and c. *)

Require Export Euclid.lemmas.Golden.

Lemma sgn_scaled (x : Q) n a : 0 < n -> (x * inject_Z n == inject_Z a)%Q ->
  Z.sgn (Qnum x) = Z.sgn a.
Proof.
  unfold Qeq. cbn. intros N E%(f_equal Z.sgn).
  rewrite !Z.sgn_mul, (Z.sgn_pos n) in E by easy. cbn in E. lia.
Qed.

(* θ is (X + Yφ)/n, where n is the norm of x + yφ. "flip" exchanges its terms. *)
Lemma difference (flip : bool) s t x y k m j :
  let n := x * x + x * y - y * y in
  let σ := if flip then -1 else 1 in
  let X := σ * (s * n - (x * x + y * y)) in
  let Y := σ * (t * n - (2 * x * y + y * y)) in
  let ρ := (Integer x y / conjugate (Integer x y))%G in
  let θ := (if flip then ρ - Integer s t else Integer s t - ρ)%G in
  0 < n -> 0 < m -> 0 <= j -> Y = k * m -> X * X + X * Y - Y * Y = - j * n * (k * k) ->
  Z.sgn k = signum θ.
Proof.
  intros n σ X Y ρ θ N M J EY EN.
  assert (E : let (a, b) := θ in (a * inject_Z n == inject_Z X /\ b * inject_Z n == inject_Z Y)%Q).
  { clear - N. subst θ ρ X Y σ n. unfold Z.sub, in_field, in_ring.
    destruct flip; cbv [add multiply reciprocal conjugate norm];
      repeat rewrite ?inject_Z_plus, ?inject_Z_opp, ?inject_Z_mult;
      split; field; unfold Qeq; cbn -[Z.mul Z.add]; lia. }
  clearbody θ X Y n. clear ρ σ. destruct θ as [a b], E as [A B]. unfold signum.
  assert (S : Z.sgn (Qnum (norm (Golden a b))) = Z.sgn (X * X + X * Y + - (Y * Y))).
  { apply (sgn_scaled _ (n * n)); [nia |].
    rewrite !inject_Z_plus, inject_Z_opp, !inject_Z_mult, <- A, <- B. cbn [norm]. ring. }
  assert (0 <= j * n * (k * k)) by auto using Z.mul_nonneg_nonneg, Z.square_nonneg, Z.lt_le_incl.
  rewrite (proj2 (Z.ltb_ge _ _)), (sgn_scaled b n Y), EY, Z.sgn_mul, (Z.sgn_pos m); trivial; lia.
Qed.

(* Each of the three differences has a norm that is at most 0, and so has
   the sign of its coefficient of φ. *)
Lemma wedge (b c : Z) :
  let ε := (φ + 1)%G in
  let α := (b + c * ε)%G in
  let ρ := (α / conjugate α)%G in
  signum α = 1 -> signum (conjugate α) = 1 ->
  Z.sgn c = signum (ρ - 1)%G /\
  Z.sgn b = signum (ε^2 - ρ)%G /\
  Z.sgn (b - c) = signum (ε - ρ)%G /\
  (0 < c < b <-> signum (ρ - 1)%G = 1 /\ signum (ε - ρ)%G = 1).
Proof.
  intros ε α ρ A B.
  assert (E : α = Integer (b + c) c) by (subst α ε; unfold φ; coefficients).
  set (n := b * b + 3 * b * c + c * c).
  assert (0 < n /\ 0 < 2 * b + 3 * c) as [N T].
  { rewrite E in A, B. clear - A B. cbn -[Z.mul Z.add] in A, B.
    replace (_ + - (c * c) * 1) with n in A by (subst n; ring).
    replace (_ + - (- c * - c) * 1) with n in B by (subst n; ring).
    destruct (Z.ltb_spec 0 n); cbn -[Z.mul Z.add] in A, B; lia. }
  assert (0 < 3 * b + 7 * c /\ 0 < b + 2 * c) as [] by (clear - N T; subst n; nia).
  assert (Z.sgn c = signum (ρ - 1)%G /\ Z.sgn b = signum (ε^2 - ρ)%G /\
          Z.sgn (b - c) = signum (ε - ρ)%G) as (<- & <- & <-); [| clear; lia].
  subst ρ. rewrite E. change (ε^2)%G with (in_field (Integer 2 3)).
  change ε with (in_field (Integer 1 1)). clear A B E. unfold in_ring.
  split; [| split];
    [apply (difference true 1 0 (b + c) c c (2 * b + 3 * c) 5) |
     apply (difference false 2 3 (b + c) c b (3 * b + 7 * c) 5) |
     apply (difference false 1 1 (b + c) c (b - c) (b + 2 * c) 1)]; subst n; ring || lia.
Qed.

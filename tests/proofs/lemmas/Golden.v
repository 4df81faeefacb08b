(* Appendix A: the ring of integers of Q(√5), and its units of norm 1. *)

Require Export Euclid.lemmas.Reduction.

Implicit Types α ω κ τ γ θ π : golden_integer.

(** * The operations of the field, on integer coefficients *)

Definition plus '(Integer x y) '(Integer x' y') := Integer (x + x') (y + y').

Definition product '(Integer x y) '(Integer x' y') :=
  Integer (x * x' + y * y') (x * y' + y * x' + y * y').

Definition bar '(Integer x y) := Integer (x + y) (- y).

Definition Nm '(Integer x y) := x * x + x * y - y * y.

Local Infix "⊕" := plus (at level 50, left associativity).
Local Infix "⊗" := product (at level 40, left associativity).

Ltac coefficients :=
  intros; repeat match goal with α : golden_integer |- _ => destruct α end;
  cbv [plus product bar Nm in_ring in_field add multiply norm inject_Z
       Qminus Qopp Qplus Qmult Qnum Qden Pos.mul];
  repeat lazymatch goal with
         | |- _ = _ :> Z => ring
         | |- _ => f_equal
         end.

Lemma golden_ring : ring_theory (in_ring 0) (in_ring 1) plus product
  (fun α ω => α ⊕ (-1) ⊗ ω) (product (-1)) eq.
Proof. split; coefficients. Qed.

Add Ring golden_ring : golden_ring.

Lemma add_in α ω : (α + ω)%G = α ⊕ ω.
Proof. coefficients. Qed.

Lemma multiply_in α ω : (α * ω)%G = α ⊗ ω.
Proof. coefficients. Qed.

Lemma norm_in α : norm α = inject_Z (Nm α).
Proof. coefficients. Qed.

Lemma equal_in α ω : (α == ω)%G <-> α = ω.
Proof.
  destruct α, ω. cbn. rewrite !inject_Z_injective. intuition congruence.
Qed.

Lemma divides_in ω α : divides ω α <-> exists θ, α = ω ⊗ θ.
Proof. split; intros [θ E]; exists θ; now rewrite multiply_in, equal_in in *. Qed.

Lemma Nm_product α ω : Nm (α ⊗ ω) = Nm α * Nm ω.
Proof. coefficients. Qed.

(* x and y must both be even, and so can be halved for ever. *)
Lemma Nm_zero x y : Nm (Integer x y) = 0 -> x = 0 /\ y = 0.
Proof.
  revert x y. cbn [Nm]. refine (by_size (fun x y => Z.abs x + Z.abs y) _ _).
  intros x y IH E.
  destruct (Z.Even_or_Odd x) as [[a ->] | [a ->]],
    (Z.Even_or_Odd y) as [[b ->] | [b ->]]; try (clear IH; lia).
  specialize (IH a b). lia.
Qed.

(** * Norms, units and division *)

Lemma norm_multiplies (α ω : golden) :
  (conjugate (α + ω) == conjugate α + conjugate ω)%G /\
  (conjugate (α * ω) == conjugate α * conjugate ω)%G /\
  (norm (α * ω)%G == norm α * norm ω)%Q /\
  ((norm α == 0)%Q <-> (α == 0)%G).
Proof.
  destruct α as [x y], ω as [x' y'].
  cbn [conjugate add multiply equal norm in_field in_ring].
  do 3 (split; [try split; ring |]). split; [| now intros [-> ->]].
  destruct x as [a b], y as [c d]. unfold Qeq. cbn. intro E.
  destruct (Nm_zero (a * Z.pos d) (c * Z.pos b)); [| lia].
  apply (Z.mul_reg_l _ _ (Z.pos b * Z.pos d)); cbn [Nm]; lia.
Qed.

Lemma unit_in α : (exists θ, in_ring 1 = α ⊗ θ) <-> Nm α = 1 \/ Nm α = -1.
Proof.
  split.
  - intros [θ E%(f_equal Nm)]. rewrite Nm_product in E.
    now apply Z.eq_mul_1 with (Nm θ).
  - intro U. exists (Nm α ⊗ bar α).
    replace 1 with (Nm α * Nm α) by now destruct U as [-> | ->].
    clear U. coefficients.
Qed.

Lemma units α : divides α 1 <-> (norm α == 1 \/ norm α == -1)%Q.
Proof. rewrite divides_in, unit_in, norm_in. unfold Qeq. cbn. lia. Qed.

Lemma nearest a n : n <> 0 -> exists k, 4 * (a - k * n)^2 <= n^2.
Proof.
  intro. exists ((2 * a + n) / (2 * n)). set (e := a - _).
  assert (B : Z.abs (2 * e) <= Z.abs n) by (subst e; div_lia).
  apply (Z.square_le_mono_nonneg _ _ (Z.abs_nonneg _)) in B. rewrite !Z.abs_square in B.
  lia.
Qed.

(* Round the coefficients of α/ω, which are a/N(ω) and b/N(ω). *)
Lemma division α ω : ω <> 0 ->
  exists κ τ, α = κ ⊗ ω ⊕ τ /\ Z.abs (Nm τ) < Z.abs (Nm ω).
Proof.
  intro W. assert (N : Nm ω <> 0) by (destruct ω; now intros [-> ->]%Nm_zero).
  destruct (α ⊗ bar ω) as [a b] eqn:E.
  destruct (nearest a _ N) as [k A], (nearest b _ N) as [l B].
  set (τ := α ⊕ (-1) ⊗ Integer k l ⊗ ω). exists (Integer k l), τ.
  split; [subst τ; clear; coefficients |].
  assert (T : Nm τ * Nm ω = Nm (Integer (a - k * Nm ω) (b - l * Nm ω))).
  { subst τ. clear - E. destruct α, ω. injection E as <- <-. coefficients. }
  revert A B T N. generalize (Nm τ) (Nm ω). intros t n.
  generalize (a - k * n) (b - l * n). clear. cbn [Nm]. intros e f A B T N.
  apply (Z.mul_lt_mono_pos_r (Z.abs n)); [lia |].
  rewrite Z.abs_square, <- Z.abs_mul, T.
  pose proof (Z.square_nonneg (e + f)). pose proof (Z.square_nonneg (e - f)).
  assert (0 < n * n) by (clear - N; nia). lia.
Qed.

Lemma gcd : forall α ω, exists γ l m a w,
  α = γ ⊗ a /\ ω = γ ⊗ w /\ γ = l ⊗ α ⊕ m ⊗ ω.
Proof.
  refine (by_size (fun _ ω => Z.abs (Nm ω)) _ _). intros α ω IH.
  assert ({ω = 0} + {ω <> 0}) as [-> | W] by (decide equality; apply Z.eq_dec).
  - exists α, 1, 0, 1, 0. repeat split; ring.
  - destruct (division α ω W) as (κ & τ & -> & Less).
    destruct (IH ω τ) as (γ & l & m & w & t & A & B & G); [lia |].
    exists γ, m, (l ⊕ (-1) ⊗ m ⊗ κ), (κ ⊗ w ⊕ t), w.
    repeat split; [rewrite A, B; ring | easy | rewrite G; clear; coefficients].
Qed.

(* π is γθ, where γ is the gcd of π and α. One of γ and θ is a unit. *)
Lemma golden_euclid π α ω p :
  prime p -> (Qabs (norm π) == inject_Z p)%Q ->
  divides π (α * ω)%G -> divides π α \/ divides π ω.
Proof.
  rewrite multiply_in, !divides_in, norm_in. intros Prime N [κ Divides].
  apply (inject_Z_injective (Z.abs (Nm π))) in N.
  destruct (gcd π α) as (γ & l & m & θ & a & P & A & G).
  rewrite P, Nm_product, Z.abs_mul in N. pose proof (prime_ge_2 p Prime).
  assert (Z.abs (Nm θ) = 1 \/ Z.abs (Nm γ) = 1) as [U | U].
  { revert N. generalize (Z.abs_nonneg (Nm γ)).
    generalize (Z.abs (Nm γ)) (Z.abs (Nm θ)). intros g t ? N.
    destruct (prime_divisors p Prime g) as [| [| [|]]]; [exists t | ..]; nia. }
  - destruct (proj2 (unit_in θ)) as [i I]; [lia |]. left. exists (i ⊗ a).
    rewrite A, P. transitivity (γ ⊗ a ⊗ 1); [| rewrite I]; ring.
  - destruct (proj2 (unit_in γ)) as [i I]; [lia |]. right.
    exists (i ⊗ (l ⊗ ω ⊕ m ⊗ κ)).
    transitivity (ω ⊗ 1); [| rewrite I, G]; ring [Divides].
Qed.

(** * The numbers of norm 1 *)

Definition ε_to j :=
  Nat.iter (Z.abs_nat j) (product (if j <? 0 then Integer 2 (-1) else Integer 1 1)) 1.

Lemma power_in j : ((φ + 1)^j)%G = ε_to j.
Proof.
  unfold power, ε_to. induction (Z.abs_nat j) as [| n IH]; trivial.
  unfold Nat.iter in *. cbn [nat_rect]. rewrite IH, <- multiply_in. now destruct (j <? 0).
Qed.

Lemma ε_succ j : ε_to (j + 1) = Integer 1 1 ⊗ ε_to j.
Proof.
  unfold ε_to. destruct (Z.ltb_spec j 0).
  - replace (Z.abs_nat j) with (S (Z.abs_nat (j + 1))) by lia.
    destruct (Z.ltb_spec (j + 1) 0); [| now replace j with (-1) by lia].
    unfold Nat.iter. cbn [nat_rect]. destruct (nat_rect _ _ _ _). coefficients.
  - replace (Z.abs_nat (j + 1)) with (S (Z.abs_nat j)) by lia.
    now destruct (Z.ltb_spec (j + 1) 0); [lia |].
Qed.

Lemma ε_pred j : ε_to (j - 1) = Integer 2 (-1) ⊗ ε_to j.
Proof.
  rewrite <- (Z.sub_add 1 j) at 2. rewrite ε_succ. destruct (ε_to _). coefficients.
Qed.

Lemma ε_bar j : ε_to (- j) = bar (ε_to j) /\ Nm (ε_to j) = 1.
Proof.
  induction j as [| j [B N] | j [B N]] using Z.peano_ind; [easy | |];
    rewrite ?Z.opp_succ, ?Z.opp_pred, <- Z.add_1_r, <- Z.sub_1_r, ε_succ, ε_pred,
      Nm_product, B, N; split; trivial; destruct (ε_to j); coefficients.
Qed.

(* Reduction ends at 1, and undoing a move keeps the shape ±ε^j. *)
Lemma undo b c : b * b + 3 * b * c + c * c = 1 ->
  exists σ j, (σ = 1 \/ σ = -1) /\ Integer (b + c) c = σ ⊗ ε_to j.
Proof.
  intro One. generalize One. pattern b, c.
  apply (reduce 3); try lia; clear; intros b c Next One.
  { assert (c = 0) as -> by nia. assert (b = 1) as -> by nia. exists 1, 0. auto. }
  all: destruct Next as (σ & j & Σ & E); [lia |].
  1: exists σ, (- j + 1). 2: exists (- σ), j. 3: exists σ, (j - 1).
  all: split; [lia |]; rewrite ?ε_pred, ?ε_succ, ?(proj1 (ε_bar j));
    destruct (ε_to j); cbv [product bar in_ring] in *;
    apply (f_equal (fun '(Integer x y) => (x, y))), pair_equal_spec in E; clear - E;
    f_equal; lia.
Qed.

Lemma units_of_norm_one α :
  (norm α == 1)%Q <-> exists j, (α == (φ + 1)^j \/ α == -1 * (φ + 1)^j)%G.
Proof.
  rewrite norm_in, (inject_Z_injective _ 1). split.
  - destruct α as [x c]. cbn [Nm]. intro One.
    destruct (undo (x - c) c) as (σ & j & Σ & E); [lia |].
    rewrite Z.sub_add in E. exists j. rewrite power_in, multiply_in, !equal_in, E.
    destruct Σ as [-> | ->]; [left; ring | now right].
  - intros [j E]. rewrite power_in, multiply_in, !equal_in in E.
    destruct E as [-> | ->]; now rewrite ?Nm_product, (proj2 (ε_bar j)).
Qed.

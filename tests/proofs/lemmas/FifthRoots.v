(* Chapter 8: a root from a fifth root of unity. *)

Require Export Euclid.lemmas.RootExists.

(* The polynomial with leading coefficient 1, and the others in the list. *)
Definition monic (C : list Z) x := fold_right (fun c y => c + x * y) 1 C.

Lemma factor a C : forall c, exists D, length D = length C /\
  forall x, monic (c :: C) x = (x - a) * monic D x + monic (c :: C) a.
Proof.
  unfold monic. induction C as [| d C IH]; intro c.
  - exists []. split; trivial. intro. cbn [fold_right]. ring.
  - destruct (IH d) as (D & Len & E). exists (monic (d :: C) a :: D).
    split; [cbn; lia |]. intro x. unfold monic. cbn [fold_right] in *.
    rewrite (E x). ring.
Qed.

(* Each solution gives a linear factor, which the others do not solve. *)
Lemma few_solutions p L : prime p -> NoDup L -> forall C,
  (forall x, In x L -> 0 < x < p /\ (p | monic C x)) ->
  (length L <= length C)%nat.
Proof.
  intro Prime. induction 1 as [| a L New _ IH]; intros C Solves; [cbn; lia |].
  destruct (Solves a) as [A DA]; [now left |]. destruct C as [| c C].
  { apply not_unit in DA; [easy | lia]. }
  destruct (factor a C c) as (D & Len & E). cbn [length]. rewrite <- Len.
  apply le_n_S, IH. intros x X. destruct (Solves x) as [? DX]; [now right |].
  split; trivial.
  destruct (prime_mult p Prime (x - a) (monic D x)) as [Zero |]; trivial.
  - apply (combine2 DX DA 1 (-1) 0). rewrite (E x). ring.
  - apply small_multiple in Zero; [| lia]. now replace x with a in X by lia.
Qed.

Lemma monic_power n x : monic (repeat 0 n) x = x ^ Z.of_nat n.
Proof.
  induction n as [| n IH]; trivial.
  now rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- IH by lia.
Qed.

Lemma fifth_roots p : prime p -> p mod 5 = 1 ->
  let ζ g := g^((p - 1) / 5) in
  let works g := 0 < g < p /\ ~ ζ g ≡ 1 (mod p) in
  (forall g, works g -> root p ((ζ g + (ζ g)^4) mod p)) /\
  exists n, size works n /\ 5 * n >= 4 * (p - 1).
Proof.
  intros Prime Residue. pose proof (prime_ge_2 p Prime). set (d := _ / 5).
  assert (D : p - 1 = d * 5) by (subst d; div_lia). clearbody d. clear Residue.
  cbv zeta. split.
  - intros g [G Other]. pose proof (fermat p Prime g G) as Fifth.
    rewrite D, Z.pow_mul_r in Fifth by lia. set (z := g^d) in *. clearbody z.
    destruct (prime_mult p Prime (z - 1) (1 + z + z^2 + z^3 + z^4)) as [| Sum];
      [combine Fifth 1 0 | easy |].
    apply solution_root, solution_mod; [lia | lia | unfold F].
    combine Sum Fifth 1 (z^3 + 2) 0.
  - destruct (size_split _ (fun g => (p | g^d - 1)) _
                (size_interval (p - 1) ltac:(lia)))
      as (m & (L & N & Len & Has) & Works); [intro; apply Zdivide_dec |].
    exists (p - 1 - m).
    split; [apply (size_same Works); intuition lia |].
    enough (length L <= length ((-1)%Z :: repeat 0%Z (Z.to_nat (d - 1))))%nat as Few
      by (cbn [length] in Few; rewrite repeat_length in Few; lia).
    apply (few_solutions p); trivial. intros x [? Solves]%Has. split; [lia |].
    change (p | -1 + x * monic (repeat 0 (Z.to_nat (d - 1))) x).
    rewrite monic_power, <- Z.pow_succ_r by lia.
    replace (Z.succ _) with d by lia. combine Solves 1 0.
Qed.

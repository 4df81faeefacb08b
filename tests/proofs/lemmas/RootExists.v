(* A prime p that is 1 or 4 modulo 5 has a root.

   Modulo p, the move (x, y) -> (y, (y + 1) / x) comes back after five
   turns. It acts on the pairs in which none of x, y, x + 1, y + 1 and
   x + y + 1 is 0, and there are (p - 2)(p - 3) of them. That is not a
   multiple of 5, so some pair stays put. Then x^2 = x + 1, and x - 1 is a
   root. *)

Require Import Permutation.
Require Export Euclid.lemmas.Counting.

Definition F v := v^2 + v - 1.

(* A root, but 0 is allowed, so that the modulus 1 has one. *)
Definition solution u v := 0 <= v < u /\ (u | F v).

Lemma solution_root u v : 1 < u -> solution u v <-> root u v.
Proof.
  intro. unfold solution, root. rewrite Z.sub_0_r. fold (F v).
  split; intros [? D]; split; trivial; [| lia].
  enough (v <> 0) by lia. intros ->. apply small_multiple in D; cbn in *; lia.
Qed.

Lemma F_shift d v j : (d | F v) -> (d | F (v + j * d)).
Proof. unfold F. intro D. combine D 1 (j * (2 * v + 1 + j * d)). Qed.

Lemma solution_mod d v : 0 < d -> (d | F v) -> solution d (v mod d).
Proof.
  split; [now apply Z.mod_pos_bound |].
  replace (v mod d) with (v + - (v / d) * d) by div_lia. now apply F_shift.
Qed.

Section Prime.
Variable p : Z.
Hypothesis Prime : prime p.

Lemma residue_coprime x : 0 < x < p -> coprime p x.
Proof.
  intro. apply Zgcd_1_rel_prime, rel_prime_sym, rel_prime_le_prime; trivial.
  lia.
Qed.

Lemma residue_cancel a x y : 0 < a < p -> (p | a * (x - y)) -> - p < x - y < p -> x = y.
Proof. intro. now apply cancel, residue_coprime. Qed.

(* Multiplying by g permutes the residues, so it keeps their product. *)
Lemma fermat g : 0 < g < p -> (p | g^(p - 1) - 1).
Proof.
  intro G. destruct (size_interval (p - 1)) as (L & N & Len & Has); [lia |].
  set (f x := (g * x) mod p). set (product := fold_right Z.mul 1).
  assert (Perm : Permutation L (map f L)).
  { apply NoDup_Permutation_bis; [easy | now rewrite map_length |]. intros y Y%Has.
    destruct (inverse_exists p g) with (b := y) as (x & X & E);
      [lia | now apply residue_coprime |].
    assert (x <> 0) by (intros ->; apply small_multiple in E; lia).
    apply in_map_iff. exists x. split; [| apply Has; lia].
    destruct E as [i E]. symmetry. apply Z.mod_unique with i; lia. }
  assert (Same : product L = product (map f L))
    by (clear - Perm; induction Perm; cbn; fold product; lia).
  enough (coprime p (product L) /\ (p | product (map f L) - g^(p - 1) * product L))
    as [C Scaled]
    by (apply (Z.gauss p (product L)); [apply (combine1 Scaled (-1) 0); lia | easy]).
  rewrite <- Len.
  assert (All : Forall (fun x => 0 < x <= p - 1) L) by apply Forall_forall, Has.
  clear - All Prime.
  induction All as [| x L ? _ [C IH]]; [split; [apply Z.gcd_1_r | now exists 0] |].
  cbn [length map product fold_right]. fold product.
  rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. split.
  - apply coprime_product; [apply residue_coprime; lia | easy].
  - unfold f at 1. rewrite Z.mod_eq by lia.
    combine IH (g * x) (- (g * x / p) * product (map f L)).
Qed.

Definition allowed : Z * Z -> Prop := fun '(x, y) =>
  1 <= x <= p - 2 /\ 1 <= y <= p - 2 /\ x + y <> p - 2 + 1.

Definition follows (x y z : Z) : Prop := (p | x * z - y - 1).

(* By Fermat's theorem, x^(p - 2) is the inverse of x. *)
Definition move '(x, y) := (y, ((y + 1) * x^(p - 2)) mod p).

Lemma can_move x y : allowed (x, y) ->
  exists z, move (x, y) = (y, z) /\ allowed (y, z) /\ follows x y z.
Proof.
  intros (X & Y & XY). cbn [move]. set (z := _ mod p). exists z.
  assert (Z : 0 <= z < p) by (apply Z.mod_pos_bound; lia). assert (E : follows x y z).
  { apply (combine1 (fermat x ltac:(lia)) (y + 1) (- x * ((y + 1) * x^(p - 2) / p))).
    subst z. replace (p - 1) with (1 + (p - 2)) by lia.
    rewrite Z.mod_eq, Z.pow_add_r by lia. ring. }
  clearbody z.
  enough (z <> 0 /\ z <> p - 1 /\ z <> p - 1 - y) by (repeat split; trivial; lia).
  repeat split; intros ->.
  - apply small_multiple in E; lia.
  - enough (x + y + 1 = p) by lia.
    apply (residue_cancel 1); [lia | combine E (-1) (x - 1) | lia].
  - enough (x + 1 = 0) by lia.
    apply (residue_cancel (y + 1)); [lia | combine E (-1) x | lia].
Qed.

(* Three moves determine a fourth, which leads back towards the start. *)
Lemma closes {a b c d e f} : allowed (a, b) -> allowed (c, d) -> allowed (e, f) ->
  follows a b c -> follows b c d -> follows c d e -> follows d e f -> f = a.
Proof.
  cbn. intros ? ? ? ABC BCD CDE DEF. apply (residue_cancel d); [lia | | lia].
  apply (Z.gauss p c); [| apply residue_coprime; lia].
  destruct ABC as [i I], BCD as [j ?], CDE as [k ?], DEF as [l L].
  exists (c * l - d * i - j + k). times I d. times L c. lia.
Qed.

Lemma five_turns pair : allowed pair -> move (move (move (move (move pair)))) = pair.
Proof.
  destruct pair as [a b]. intro AB.
  destruct (can_move a b AB) as (c & -> & BC & ?), (can_move b c BC) as (d & -> & CD & ?),
    (can_move c d CD) as (e & -> & DE & ?), (can_move d e DE) as (f & -> & EF & ?),
    (can_move e f EF) as (g & -> & FG & ?).
  f_equal; [now apply (closes AB CD EF) | now apply (closes BC DE FG)].
Qed.

Lemma root_exists : p mod 5 = 1 \/ p mod 5 = 4 -> exists v, root p v.
Proof.
  intro Residue. pose proof (prime_ge_2 p Prime).
  destruct (cycles_of_five move ((p - 2) * (p - 2 - 1))) with (P := allowed)
    as ([x y] & A & Fixed).
  - decide equality; apply Z.eq_dec.
  - apply size_off_diagonal. lia.
  - rewrite Zmult_mod, (Zminus_mod (p - 2)), (Zminus_mod p).
    now destruct Residue as [-> | ->].
  - now intros [x y] (z & -> & ? & _)%can_move.
  - exact five_turns.
  - destruct (can_move x y A) as (z & E & _ & D). rewrite E in Fixed.
    injection Fixed as -> ->.
    exists (x - 1). apply solution_root; [lia |].
    split; [cbn in A; lia | unfold F; combine D 1 0].
Qed.

End Prime.

(* Lemma 1, and the primes that have a root. *)

Require Export Euclid.lemmas.OtherForms.

(* For two roots, p divides (v' - v)(v' + v + 1). *)
Lemma two_roots p v v' : prime p -> root p v -> root p v' -> v' = v \/ v' = p - 1 - v.
Proof.
  intros Prime [V E] [V' E'].
  destruct (prime_mult p Prime (v' - v) (v' + v + 1 - p))
    as [D | D]; try (apply small_multiple in D; lia).
  combine E' E 1 (-1) (v - v').
Qed.

(* Every pair comes from a root and its partner, and there are no others. *)
Lemma one_pair p v b c : prime p -> root p v -> 0 < c < b ->
  p = b^2 + 3 * b * c + c^2 -> steps_2_and_3 p v = (b, c).
Proof.
  intros Prime Root BC P. assert (p > 5 /\ c < p) as [Large ?] by nia.
  destruct (Z.gcd_bezout p c 1) as (i & j & One); [now apply residue_coprime |].
  destruct (roots_of_pair p b c Large) as (w & ? & Which).
  - repeat split; try easy. apply Z.bezout_1_gcd.
    exists (i * (b + 3 * c)), (i * c + j). rewrite <- One, P. ring.
  - apply Which, two_roots; trivial.
Qed.

(* Five cases, by the residue of x. *)
Ltac modulo_five x :=
  let k := fresh "k" in let e := fresh "e" in
  destruct (divided x 5 eq_refl) as (k & e & -> & ?);
  assert (e = 0 \/ e = 1 \/ e = 2 \/ e = 3 \/ e = 4)
    as [-> | [-> | [-> | [-> | ->]]]] by lia.

(* A modulus with a root is a value of the form, so a square modulo 5. *)
Lemma square_residue p v : root p v -> ~ (p mod 5 = 2 \/ p mod 5 = 3).
Proof.
  intros [E _]%form_appears. revert E. generalize (centre_b p v) (centre_c p v).
  intros b c E.
  replace p with ((b - c)^2 + 5 * (b * c)) by lia. clear. generalize (b * c).
  modulo_five (b - c); intro; div_lia.
Qed.

Lemma other_residues p : prime p -> p <> 5 ->
  ~ (p mod 5 = 2 \/ p mod 5 = 3) -> p mod 5 = 1 \/ p mod 5 = 4.
Proof.
  intros Prime ? ?. pose proof (prime_ge_2 p Prime). enough (p mod 5 <> 0) by div_lia.
  intros ?%Z.mod_divide%(prime_divisors p Prime); lia.
Qed.

(* x is a square root of 5 if and only if x = 2v + 1 for a root v. *)
Lemma reciprocity : forall p,
  prime p -> p <> 2 -> p <> 5 ->
  (exists x, x^2 ≡ 5 (mod p)) <-> p mod 5 = 1 \/ p mod 5 = 4.
Proof.
  intros p Prime Two Five. pose proof (prime_ge_2 p Prime). split.
  - intros [x X]. assert (C : coprime p 2) by (apply residue_coprime; trivial; lia).
    destruct (inverse_exists p 2 ltac:(lia) C (x - 1)) as (v & V & E).
    apply other_residues, (square_residue p v), solution_root; trivial; [lia |].
    split; trivial. do 2 (apply (Z.gauss p 2); trivial).
    apply (combine2 X E 1 (2 * v + 1 + x) 0). unfold F. ring.
  - intros (v & _ & E)%root_exists; trivial.
    exists (2 * v + 1). combine E 4 0.
Qed.

(* Chapter 14: counting roots, one prime factor at a time. *)

Require Export Euclid.lemmas.Primes.

Lemma not_25 v : ~ (25 | F v).
Proof. unfold F. intros [t E]. modulo_five v; lia. Qed.

(* Among a, a + u, ..., a + (p - 1)u, a linear congruence picks just one. *)
Lemma one_lift (Q : Z -> Prop) p u a c e : 0 < p -> 0 <= a < u -> coprime p c ->
  (forall j, Q (a + j * u) <-> (p | j * c - e)) ->
  size (fun w => 0 <= w < p * u /\ w mod u = a /\ Q w) 1.
Proof.
  intros P A C Linear. destruct (inverse_exists p c P C e) as (j & J & D).
  apply size_one with (a + j * u). intro w. split.
  - intros (W & Rest & QW).
    assert (exists i, w = a + i * u) as [i ->] by (exists (w / u); div_lia).
    clear Rest. apply Linear in QW. do 2 f_equal.
    apply (cancel p c); [easy | combine QW D 1 (-1) 0 | nia].
  - intros ->. rewrite Z.mod_add, Z.mod_small, Linear by lia. split; [nia | easy].
Qed.

Lemma prime_coprime p c : prime p -> ~ (p | c) -> coprime p c.
Proof. intros. now apply Zgcd_1_rel_prime, prime_rel_prime. Qed.

Lemma solution_factor p u w : 0 < u -> solution (p * u) w -> solution u (w mod u).
Proof.
  intros ? [_ D]. apply solution_mod; trivial.
  apply Z.divide_trans with (p * u); [apply Z.divide_factor_r | easy].
Qed.

(* A new prime: the Chinese remainder theorem multiplies the counts. *)
Lemma new_prime p u n k : prime p -> 0 < u -> ~ (p | u) ->
  size (solution u) n -> size (solution p) k -> size (solution (p * u)) (n * k).
Proof.
  intros Prime U C%prime_coprime SU SP; trivial. pose proof (prime_ge_2 p Prime).
  apply (size_fibres (fun w => w mod u) SU);
    [intro; now apply solution_factor |].
  intros a [A DA]. rewrite <- (Z.mul_1_r k).
  apply (size_fibres (fun w => w mod p) SP).
  { intros w [W _]. rewrite Z.mul_comm in W.
    apply (solution_factor u); [lia | easy]. }
  intros b [B DB]. eapply size_same;
    [apply (one_lift (fun w => (p * u | F w) /\ w mod p = b) p u a u (b - a)) |
     unfold solution; cbv beta; tauto | easy]; trivial; [lia |].
  intro j. split.
  - intros [_ <-]. rewrite Z.mod_eq by lia. exists ((a + j * u) / p). ring.
  - intros [i E]. split; [| symmetry; apply Z.mod_unique with i; lia].
    destruct (F_shift u a j DA) as [t T]. rewrite T.
    apply Z.mul_divide_mono_r, (Z.gauss p u); trivial.
    rewrite Z.mul_comm, <- T. replace (a + j * u) with (b + i * p) by lia.
    now apply F_shift.
Qed.

(* A repeated prime: each solution lifts in just one way. *)
Lemma old_prime p u n : prime p -> 0 < u -> (p | u) -> p <> 5 ->
  size (solution u) n -> size (solution (p * u)) (n * 1).
Proof.
  intros Prime U D Five SU. pose proof (prime_ge_2 p Prime).
  apply (size_fibres (fun w => w mod u) SU);
    [intro; now apply solution_factor |].
  intros a [A [t T]]. unfold F in T. eapply size_same;
    [apply (one_lift (fun w => (p * u | F w)) p u a (2 * a + 1) (- t)) |
     unfold solution; cbv beta; tauto | easy]; trivial; [lia | |].
  - apply prime_coprime; trivial. intro Slope.
    assert (P5 : (p | 5)) by (apply (combine2 Slope D (2 * a + 1) (-4 * t) 0); lia).
    pose proof (Z.divide_pos_le p 5 eq_refl P5). destruct P5 as [i ?].
    assert (p = 2 \/ p = 3 \/ p = 4) as [-> | [-> | ->]]; lia.
  - intro j. replace (F _) with ((t + j * (2 * a + 1) + j * j * u) * u)
      by (unfold F; lia).
    rewrite Z.mul_divide_cancel_r by lia. split; intro E;
      [combine E D 1 (- j * j) 0 | combine E D 1 (j * j) 0].
Qed.

Lemma prime_factor u : 1 < u -> exists p, prime p /\ (p | u).
Proof.
  induction u as [u IH] using strong_induction. intro U.
  destruct (prime_dec u) as [| (d & ? & ?)%not_prime_divide]; [now exists u | | easy].
  destruct (IH d) as (p & ? & ?); try lia. eauto using Z.divide_trans.
Qed.

Definition barred u := (25 | u) \/
  exists p, prime p /\ (p | u) /\ (p mod 5 = 2 \/ p mod 5 = 3).

Definition counted u p := prime p /\ (p | u) /\ p <> 5.

Lemma counted_product p u x : prime p ->
  counted (p * u) x <-> counted u x \/ x = p /\ p <> 5.
Proof.
  intro Prime. unfold counted. split.
  - intros (X & D & ?). destruct (prime_mult x X p u D) as [Same |]; [| auto].
    apply prime_div_prime in Same as <-; auto.
  - intros [(? & ? & ?) | [-> ?]]; auto using Z.divide_factor_l, Z.divide_mul_r.
Qed.

Lemma count_solutions u : 0 < u -> ~ barred u ->
  exists ω, size (counted u) ω /\ size (solution u) (2^ω).
Proof.
  induction u as [u IH] using strong_induction. intros U Free.
  destruct (Z.eq_dec u 1) as [-> |].
  { exists 0. split; [apply size_empty | apply size_one with 0].
    - intros p (?%prime_ge_2 & ?%not_unit & _); [easy | lia].
    - intro v. pose proof (Z.divide_1_l (F v)). unfold solution. intuition lia. }
  destruct (prime_factor u) as (p & Prime & m & E); [lia |].
  rewrite Z.mul_comm in E. subst u. pose proof (prime_ge_2 p Prime).
  assert (M : 0 < m < p * m) by nia. destruct (IH m) as (ω & Primes & Roots); try lia.
  { contradict Free. destruct Free as [| (x & ? & ? & ?)];
      [left | right; exists x]; auto using Z.divide_mul_r. }
  pose proof (fun x => counted_product p m x Prime) as Product.
  destruct (Z.eq_dec p 5) as [-> | Five]; [| destruct (Zdivide_dec p m) as [Old | New]].
  1, 2: exists ω; rewrite <- (Z.mul_1_r (2^ω)); split;
    [apply (size_same Primes);
       [intro; rewrite Product; intuition (subst; easy) | easy] |].
  - apply new_prime; try easy; [intros [k ->]; apply Free; left; exists k; ring |].
    apply size_one with 2. intro v. split; [| intros ->; split; [lia | now exists 1]].
    intros [? [t T]]. unfold F in T. modulo_five v; lia.
  - now apply old_prime.
  - exists (ω + 1). split.
    { apply (size_same (size_add p Primes ltac:(now intros (_ & ? & _)))); trivial.
      intro. rewrite Product. tauto. }
    rewrite Z.pow_add_r by (destruct Primes; lia). apply new_prime; try easy.
    destruct (root_exists p Prime) as [v R].
    + apply other_residues; trivial.
      contradict Free. right. exists p. auto using Z.divide_factor_l.
    + destruct (partner p v R) as [R' Differ]. apply (size_two (Differ Five)). intro w.
      rewrite solution_root by lia. split; [now apply two_roots | now intros [-> | ->]].
Qed.

Lemma none_if_barred u b c : u > 5 -> barred u -> ~ primitive 3 u b c.
Proof.
  intros U Barred (v & [_ D]%solution_root & _)%roots_of_pair; try lia.
  destruct Barred as [| (p & ?%prime_ge_2 & ? & Residue)].
  - apply (not_25 v). now apply Z.divide_trans with u.
  - apply (square_residue p (v mod p)); trivial.
    apply solution_root, solution_mod; try lia. now apply Z.divide_trans with u.
Qed.

(* Steps 2 and 3 take two roots to each pair. *)
Lemma count_pairs u : u > 5 -> ~ barred u -> exists ω,
  size (counted u) ω /\ size (fun '(b, c) => primitive 3 u b c) (2^(ω - 1)).
Proof.
  intros U (ω & Primes & Solutions)%count_solutions; [| lia]. exists ω. split; trivial.
  assert (Roots : size (root u) (2^ω))
    by (apply (size_same Solutions); intros; try apply solution_root; lia).
  assert (Forth :
    forall v, root u v -> let (b, c) := steps_2_and_3 u v in primitive 3 u b c).
  { intros v Root. destruct (steps_2_and_3 u v) eqn:E.
    apply steps_give_pair in E; [easy | easy | lia]. }
  assert (exists m, size (fun '(b, c) => primitive 3 u b c) m) as [m Pairs].
  { destruct Roots as (L & _ & _ & Has). eexists.
    unshelve eexists (nodup _ (map (steps_2_and_3 u) L));
      [decide equality; apply Z.eq_dec |].
    split; [apply NoDup_nodup | split; [easy |]]. intros [b c].
    rewrite nodup_In, in_map_iff. split.
    - intros (v & E & Prim%Has%Forth). now rewrite E in Prim.
    - intros (v & Root & Which)%roots_of_pair; trivial. exists v.
      rewrite Has, Which; auto. }
  enough (E : 2^ω = m * 2).
  { assert (ω <> 0) by (intros ->; lia).
    now rewrite Z.pow_sub_r, E, Z.div_mul by (destruct Primes; lia). }
  apply (size_unique (root u)), (size_fibres (steps_2_and_3 u) Pairs); trivial.
  intros [b c] (v & Root & Which)%roots_of_pair; trivial.
  destruct (partner u v Root) as [? Differ].
  apply (size_two (Differ ltac:(lia))). intro w. split; [intros []; now apply Which |].
  intros [-> | ->]; rewrite Which; auto.
Qed.

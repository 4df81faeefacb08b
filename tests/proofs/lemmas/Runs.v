(* Chapter 3: the standard run exists and is unique; the modified run. *)

Require Export Euclid.lemmas.Matrices.

(** * Any list of quotients *)

Lemma r_u u v L : r (Run u v L) (-1) = u.
Proof. now destruct L. Qed.

Lemma r_v u v L : r (Run u v L) 0 = v.
Proof. now destruct L as [| ? []]. Qed.

Lemma r_cons u v a L i :
  0 <= i -> r (Run u v (a :: L)) i = r (Run v (u - a * v) L) (i - 1).
Proof.
  intro. unfold r, remainders. cbn [subtract input_u input_v quotients].
  rewrite entry_cons by lia. f_equal. lia.
Qed.

Lemma step R i :
  1 <= i <= steps R -> r R (i - 2) = q R i * r R (i - 1) + r R i.
Proof.
  destruct R as [u v L]. unfold steps, q. cbn [quotients]. revert u v i.
  induction L as [| a L IH]; intros u v i; lengths; intro; [lia |].
  destruct (Z.eq_dec i 1) as [-> |].
  - rewrite (r_cons _ _ _ _ 1), r_u, !r_v by lia.
    change (entry _ 1) with a. ring.
  - rewrite !r_cons, entry_cons, <- IH by lia. f_equal. lia.
Qed.

Lemma remainders_terms R : remainders R = terms (r R) (-1) (steps R).
Proof.
  assert (E : len (remainders R) = steps R + 2).
  { destruct R as [u v L]. unfold remainders, steps. cbn. revert u v.
    induction L; intros; cbn [subtract]; lengths; rewrite ?IHL; lia. }
  rewrite <- (terms_all (remainders R)), E. unfold terms, r.
  replace (steps R + 2 - 1) with (steps R - -1) by lia.
  apply map_ext. intro. f_equal. lia.
Qed.

(* Where the inputs are d times the continuants of L, the run ends with d and 0. *)
Lemma r_end d L : let R := Run (d * K L) (d * Kf L) L in
  r R (len L - 1) = d /\ r R (len L) = 0.
Proof.
  induction L as [| a L IH]; cbv zeta in *; [rewrite r_u, r_v; cbn; lia |].
  rewrite len_cons, !r_cons, Z.add_simpl_r, K_cons, Kf_cons by lia.
  now replace (_ - a * _) with (d * Kf L) by ring.
Qed.

(** * The standard run *)

(* Two divisions halve the divisor, so the limit is never reached. *)
Lemma limit_suffices k : forall m n u v, 0 <= v < 2 ^ Z.of_nat k ->
  (2 * k <= m <= n)%nat -> divide n u v = divide m u v.
Proof.
  induction k as [| k IH]; intros m n u v Small Limits.
  - replace v with 0 by lia. now destruct m, n.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r in Small by lia.
    destruct m as [| [| m]], n as [| [| n]]; try lia. cbn [divide].
    destruct (Z.eqb_spec v 0); trivial.
    pose proof (Z.mod_pos_bound u v ltac:(lia)) as W.
    set (w := u mod v) in *. clearbody w.
    destruct (Z.eqb_spec w 0); trivial. do 2 f_equal. apply IH; [| lia].
    pose proof (Z.div_str_pos v w ltac:(lia)). Z.div_mod_to_equations. nia.
Qed.

Lemma any_limit n u v : 0 <= v -> (2 * Z.to_nat (Z.log2 v + 1) <= n)%nat ->
  divide n u v = quotients EA(u, v).
Proof.
  intros. apply (limit_suffices (Z.to_nat (Z.log2 v + 1))); [| lia].
  pose proof (Z.log2_nonneg v).
  rewrite Z2Nat.id by lia. destruct (Z.eq_dec v 0) as [-> |]; [easy |].
  pose proof (Z.log2_spec v ltac:(lia)). unfold Z.succ in *. lia.
Qed.

Lemma standard_eta u v : EA(u, v) = Run u v (quotients EA(u, v)).
Proof. reflexivity. Qed.

(* One true division is the first step of the standard run. *)
Lemma standard_step a v w : 0 <= w < v ->
  quotients EA(a * v + w, v) = a :: quotients EA(v, w).
Proof.
  intro. pose proof (Z.log2_le_mono w v).
  rewrite <- (any_limit (S (2 * Z.to_nat (Z.log2 v + 1)))) by lia. cbn [divide].
  now rewrite (proj2 (Z.eqb_neq v 0)), <- (Z.div_unique _ v a w),
    <- (Z.mod_unique _ v a w), any_limit by lia.
Qed.

Lemma standard_cons a u v : 0 <= u - a * v < v ->
  EA(u, v) = Run u v (a :: quotients EA(v, u - a * v)).
Proof. intro. now rewrite <- standard_step, Zplus_minus. Qed.

(* The inputs are the gcd times the continuants of the quotients. *)
Lemma standard_shape : forall u v, 0 <= v -> 0 < u ->
  let L := quotients EA(u, v) in
  u = Z.gcd u v * K L /\ v = Z.gcd u v * Kf L /\
  (v < u -> all_positive L /\ 2 <= last L 2).
Proof.
  refine (by_size (fun _ v => v) _ _). intros u v IH ? ?. cbv zeta in *.
  destruct (Z.eq_dec v 0) as [-> |].
  { rewrite Z.gcd_0_r. change (quotients _) with (@nil Z). cbn. repeat split; positive. }
  destruct (divided u v) as (a & w & -> & W); [lia |].
  destruct (IH v w) as (A & B & [P Last]); try lia. clear IH.
  rewrite standard_step, Z.gcd_comm, (Z.add_comm _ w), Z.gcd_add_mult_diag_r, K_cons,
    Kf_cons by easy.
  times A a. repeat split; try lia; [constructor; [clear A B Last; nia | easy] |].
  destruct (quotients _); [| exact Last]. cbn in B |- *. clear A Last. nia.
Qed.

Lemma gcd_positive u v : 0 < u -> 0 < Z.gcd u v.
Proof. pose proof (Z.gcd_nonneg u v). pose proof (Z.gcd_eq_0_l u v). lia. Qed.

(* Quotient and remainder are unique, so each step is forced. *)
Lemma standard_by_steps L : forall u v, 0 <= v ->
  let R := Run u v L in
  R = EA(u, v) <->
  r R (len L) = 0 /\ forall i, 1 <= i <= len L -> 0 <= r R i < r R (i - 1).
Proof.
  induction L as [| a L IH]; intros u v V; cbv zeta in *; lengths.
  - rewrite r_v. split; [| now intros [-> _]].
    destruct (Z.eq_dec v 0); [split; lia |]. now rewrite (standard_cons (u / v)) by div_lia.
  - rewrite r_cons, Z.add_simpl_r by lia. split.
    + destruct (Z.eq_dec v 0) as [-> |]; [easy |].
      assert (W : 0 <= u - u / v * v < v) by div_lia. rewrite (standard_cons _ _ _ W).
      intros [= -> E]. destruct (proj1 (IH v _ (proj1 W))) as [End Less]; [now rewrite E |].
      split; trivial. intros i ?. rewrite !r_cons by lia.
      destruct (Z.eq_dec i 1) as [-> |]; [now rewrite r_u, r_v | apply Less; lia].
    + intros [End Less]. pose proof (Less 1 ltac:(lia)) as First.
      rewrite r_cons, !r_v in First by lia.
      rewrite (standard_cons a), <- (proj2 (IH _ _ (proj1 First))); trivial.
      split; trivial. intros i ?. specialize (Less (i + 1)).
      rewrite !r_cons, Z.add_simpl_r in Less by lia. lia.
Qed.

(** * Either run *)

(* What the two runs on (u, v) have in common. *)
Record either (u v : Z) (R : run) : Prop := {
  either_eta : R = Run u v (quotients R);
  either_u : u = Z.gcd u v * K (quotients R);
  either_v : v = Z.gcd u v * Kf (quotients R);
  either_steps : 1 <= steps R;
  either_positive : v < u -> all_positive (quotients R)
}.

Lemma either_ends {u v R} : either u v R ->
  r R (-1) = u /\ r R 0 = v /\
  r R (steps R - 1) = Z.gcd u v /\ r R (steps R) = 0.
Proof.
  intros [E A B _ _]. pose proof (r_end (Z.gcd u v) (quotients R)) as S.
  rewrite <- A, <- B, <- E in S. rewrite E at 1 2. now rewrite r_u, r_v.
Qed.

Lemma either_coprime {u v R} : either u v R -> coprime u v ->
  u = K (quotients R) /\ v = Kf (quotients R).
Proof. intros [_ A B _ _] C. rewrite C in A, B. lia. Qed.

Section Pair.
Variables u v : Z.
Hypotheses (U : 0 < u) (V : 0 < v).
Notation R := EA(u, v).
Notation M := (EA_modified u v).
Notation s := (steps R).
Notation H := (terms (q R) 1 (s - 1)).

Lemma either_standard : either u v R.
Proof.
  destruct (standard_shape u v) as (A & B & C); try lia. split; try easy; [| apply C].
  unfold steps. destruct (quotients R); [cbn in B | lengths]; lia.
Qed.

Lemma last_step : quotients R = H ++ [q R s] /\ M = Run u v (H ++ [q R s - 1; 1]).
Proof.
  pose proof (terms_all (quotients R)) as E.
  rewrite terms_snoc in E by apply either_standard.
  split; [easy |]. unfold EA_modified. rewrite <- E.
  now rewrite removelast_last, last_last.
Qed.

Lemma last_quotient : v < u -> q R s >= 2.
Proof.
  intros [_ Last]%(standard_shape u v); try lia.
  rewrite (proj1 last_step), last_last in Last. lia.
Qed.

Lemma steps_modified : steps M = s + 1.
Proof.
  destruct last_step as [E%(f_equal len) ->]. revert E. unfold steps. cbn [quotients].
  lengths. lia.
Qed.

Lemma either_modified : either u v M.
Proof.
  destruct either_standard as [_ A B S P], last_step as [E EM]. rewrite E in A, B, P.
  split; rewrite ?steps_modified, ?EM; cbn [quotients]; trivial; [| | lia |].
  1, 2: revert A B; expand; lia.
  intro Less. apply positive_app, proj1 in P; trivial. apply last_quotient in Less.
  positive.
Qed.

Lemma either_parity δ : either u v EA(u, v, δ).
Proof.
  unfold with_parity. destruct (_ =? _); [apply either_standard | apply either_modified].
Qed.

Lemma steps_parity δ : δ = 0 \/ δ = 1 -> steps EA(u, v, δ) mod 2 = δ.
Proof.
  unfold with_parity. destruct (Z.eqb_spec (s mod 2) δ); trivial.
  rewrite steps_modified. div_lia.
Qed.

(* Until the last step of R, the two runs obey one recurrence. *)
Lemma modified_remainders : remainders M = terms (r R) (-1) (s - 1) ++ [r R (s - 1); 0].
Proof.
  destruct (either_ends either_standard) as (_ & _ & -> & _),
    (either_ends either_modified) as (_ & _ & G & End), either_standard as [_ _ _ S _].
  rewrite remainders_terms, 2 terms_snoc, <- app_assoc, End, G, steps_modified,
    Z.add_simpl_r by (rewrite steps_modified; lia).
  f_equal. apply terms_ext, two_step;
    [unfold EA_modified, EA_standard; now rewrite ?r_u, ?r_v .. |].
  intros i I. rewrite (step M i), (step R i) by (rewrite ?steps_modified; lia).
  enough (q M i = q R i) as -> by (intros E F; rewrite F in E; lia).
  destruct last_step as [E ->].
  unfold q at 1 4. rewrite E. cbn [quotients].
  now rewrite !entry_left by (rewrite len_terms; lia).
Qed.

End Pair.

Lemma coprime_run u v δ : 0 < v < u -> coprime u v -> δ = 0 \/ δ = 1 ->
  let L := quotients EA(u, v, δ) in
  all_positive L /\ 1 <= len L /\ len L mod 2 = δ /\ u = K L /\ v = Kf L.
Proof.
  intros ? C ?. assert (E : either u v EA(u, v, δ)) by (apply either_parity; lia).
  destruct (either_coprime E C).
  repeat split; trivial; [apply E | apply E | apply steps_parity]; lia.
Qed.

(* Chapter 7: the centre of the run on a root, and Theorem 1. *)

Require Export Euclid.lemmas.Patterns Euclid.lemmas.Folding.

Lemma around_entry head M i : 1 <= i <= len head ->
  entry (around head M) (len (around head M) + 1 - i) = entry (around head M) i.
Proof.
  intro. lengths. rewrite (entry_left head _ i), <- (entry_rev head), app_assoc by easy.
  apply entry_right; lengths; lia.
Qed.

Lemma middle_entries R head a z ℓ :
  quotients R = around head [a; 1; z] -> ℓ = len head + 1 ->
  q R ℓ = a /\ q R (ℓ + 1) = 1 /\ q R (ℓ + 2) = z.
Proof.
  unfold q, around. intros -> ->.
  now rewrite (entry_right head _ _ 1), (entry_right head _ (_ + 1 + 1) 2),
    (entry_right head _ (_ + 2) 3) by lia.
Qed.

Section Root.
Variables u v : Z.
Hypothesis Root : root u v.
Notation R := EA(u, v, 1).
Notation ℓ := (middle_position u v).
Notation h := (smaller_end u v).
Notation head := (terms (q R) 1 (ℓ - 1)).

Lemma root_either : either u v R /\ coprime u v /\ v < u.
Proof.
  destruct Root as [? D]. split; [apply either_parity; lia | split; [| lia]].
  apply coprime_of_inverse with (v + 1). combine D 1 0.
Qed.

(* Lemma 5, in the book's letters. *)
Lemma root_run : 0 < h /\ ℓ = len head + 1 /\ steps R = 2 * ℓ + 1 /\
  quotients R = around head (if Z.odd ℓ then [h + 1; 1; h] else [h; 1; h + 1]).
Proof.
  destruct (root_pattern u v Root) as (H & k & ? & Q).
  assert (S : steps R = 2 * (len H + 1) + 1)
    by (unfold steps; rewrite Q; destruct (Z.odd _); lengths; lia).
  assert (L : ℓ = len H + 1) by (unfold middle_position; div_lia). rewrite <- L in Q, S.
  replace head with H
    by (unfold q; rewrite Q, L, Z.add_simpl_r; apply eq_sym, terms_prefix).
  enough (h = k) as -> by auto. unfold smaller_end.
  destruct (Z.odd ℓ), (middle_entries _ _ _ _ _ Q L) as (-> & _ & ->); lia.
Qed.

(* The three equations of the middle. *)
Lemma root_steps :
  r R (ℓ - 2) = (if Z.odd ℓ then h + 1 else h) * r R (ℓ - 1) + r R ℓ /\
  r R (ℓ - 1) = r R ℓ + r R (ℓ + 1) /\
  r R ℓ = (if Z.odd ℓ then h else h + 1) * r R (ℓ + 1) + r R (ℓ + 2).
Proof.
  destruct root_run as (_ & L & S & Q). assert (I : 1 <= ℓ /\ ℓ + 1 <= steps R) by lia.
  generalize (step R ℓ) (step R (ℓ + 1)) (step R (ℓ + 2)). rewrite !Z.add_simpl_r.
  replace (ℓ + 1 - 2) with (ℓ - 1) by lia. replace (ℓ + 2 - 1) with (ℓ + 1) by lia.
  destruct (Z.odd ℓ), (middle_entries _ _ _ _ _ Q L) as (-> & -> & ->); lia.
Qed.

(* The last quotients are the first, backwards, so both sides obey one recurrence. *)
Lemma mirror : forall i, -1 <= i <= ℓ - 1 -> r R (2 * ℓ - i) = β R i.
Proof.
  destruct root_run as (_ & L & S & Q).
  destruct root_either as ((_ & _ & One & End)%either_ends & C & _).
  rewrite S in One, End. rewrite Z.add_simpl_r, C in One.
  apply two_step; [exact End | rewrite Z.sub_0_r; exact One |].
  intros i I Far Near. rewrite β_step, <- Far, <- Near by lia.
  replace (q R i) with (q R (steps R + 1 - i))
    by (unfold q at 1 2, steps; rewrite Q; apply around_entry; lia).
  replace (2 * ℓ - i) with (steps R + 1 - i - 2) by lia. rewrite step by lia.
  f_equal; [do 2 f_equal | f_equal]; lia.
Qed.

(* The run on v - 1 packs that on v, with f = 1 and σ = -1. *)
Lemma theorem_1 : let R' := EA(u, v - 1, 0) in
  let t i := r R i + sign (i + 1) * r R (2 * ℓ - i) in
  steps R' = 2 * ℓ /\
  quotients R' = around head (if Z.odd ℓ then [h + 3; h] else [h; h + 3]) /\
  remainders R' = terms t (-1) (ℓ - 1) ++ terms (r R) (ℓ + 1) (2 * ℓ + 1).
Proof.
  destruct root_run as (H & L & S & _), root_either as (E & _ & Less). cbv zeta.
  set (M := if Z.odd ℓ then _ else _).
  assert (len M = 2) by now subst M; destruct (Z.odd ℓ).
  destruct (there_and_back 1 (-1) ℓ M [] E) as (S' & Q & X); try lia.
  - intros T Y. unfold pack, M. rewrite sign_pred, sign_pred2, <- !mirror by lia.
    replace (2 * ℓ - (ℓ - 1)) with (ℓ + 1) by lia.
    replace (2 * ℓ - (ℓ - 2)) with (ℓ + 2) by lia.
    destruct root_steps as (-> & -> & ->). clear - H.
    parity ℓ; cbn [app]; intro; repeat apply chain_step; trivial; lia.
  - rewrite !Z.mul_1_l in S', Q, X. change (v + -1) with (v - 1) in S', Q, X.
    split; [lia |]. split; trivial. rewrite X. f_equal.
    + apply terms_ext. intros. unfold pack. rewrite mirror, sign_succ by lia. ring.
    + rewrite <- (terms_ext _ _ _ _ mirror), terms_rev by lia. cbn [app]. f_equal; lia.
Qed.

End Root.

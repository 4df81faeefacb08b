(* The tactic "use", which applies a statement to particular numbers. *)

Require Import Euclid.lemmas.Basics.

Lemma each_integer (P : Z -> Prop) a b :
  Forall P (terms (fun i => i) a b) -> forall i, a <= i <= b -> P i.
Proof.
  rewrite Forall_forall. intros All i ?. apply All, in_map_iff.
  exists (Z.to_nat (i - a)). rewrite in_seq. lia.
Qed.

Lemma prime_by_trial p :
  1 < p -> (forall d, 2 <= d <= p - 1 -> p mod d <> 0) -> prime p.
Proof.
  intros ? None. apply prime_alt. split; trivial.
  intros d ? ?%Z.mod_divide; [apply (None d) |]; lia.
Qed.

Lemma not_multiple n a : n <> 0 -> a mod n <> 0 -> ~ (n | a).
Proof. intro. now rewrite Z.mod_divide. Qed.

Lemma neither (A B : Prop) : ~ A -> ~ B -> ~ (A \/ B).
Proof. tauto. Qed.

Lemma no_such_factor (P : Z -> Prop) u : 0 < u ->
  (forall d, 2 <= d <= u -> ~ (d | u) \/ ~ P d) ->
  ~ exists p, prime p /\ (p | u) /\ P p.
Proof.
  intros U None (p & ?%prime_ge_2 & D & ?). destruct (None p); try easy.
  now pose proof (Z.divide_pos_le p u U D).
Qed.

(* Proves a hypothesis about particular numbers, by computing. *)
Ltac check :=
  cbv beta;
  lazymatch goal with
  | |- _ /\ _ => split; check
  | |- _ \/ _ => first [left; check | right; check]
  | |- let (_, _) := ?pair in _ =>
      let value := eval vm_compute in pair in
      replace pair with value by (vm_compute; reflexivity);
      cbv iota; check
  | |- (?n | ?a) => exists (a / n); check
  | |- divides ?ω ?α =>
      lazymatch eval vm_compute in (α / ω)%G with
      | Golden (?x # ?d) (?y # ?e) => exists (Integer (x / Z.pos d) (y / Z.pos e)); check
      end
  | |- exists _, _ => fail
  | |- ~ equal _ _ => now vm_compute
  | |- equal _ _ => now vm_compute
  | |- ~ (_ | _) => apply not_multiple; check
  | |- ~ (_ \/ _) => apply neither; check
  | |- ~ exists _, prime _ /\ _ => apply no_such_factor; check
  | |- prime _ => apply prime_by_trial; check
  | |- forall i, _ <= i <= _ -> _ => apply each_integer; check
  | |- Forall ?P ?L =>
      let entries := eval vm_compute in L in
      change (Forall P entries);
      repeat (apply Forall_cons; [check |]); apply Forall_nil
  | |- _ => solve [vm_compute; (reflexivity || discriminate) | red; check]
  end.

(* Splits H into its parts, and meets the hypotheses of each. A part whose
   hypotheses fail is dropped. An inner "forall" takes the next number. *)
Ltac meet H numbers :=
  lazymatch type of H with
  | _ /\ _ =>
      let Other := fresh in
      destruct H as [H Other]; meet H numbers; meet Other numbers
  | _ <-> _ => let Both := fresh in pose proof H as Both; red in H; meet H numbers
  | forall _ : Z, _ =>
      lazymatch numbers with
      | ?x :: ?rest => specialize (H x); meet H rest
      | _ => idtac
      end
  | let (_, _) := ?pair in _ =>
      let value := eval vm_compute in pair in
      replace pair with value in H by (vm_compute; reflexivity);
      cbv beta iota in H; meet H numbers
  | ?A -> _ =>
      let Met := fresh in
      tryif assert (Met : A) by (clear; check)
      then specialize (H Met); clear Met; meet H numbers
      else clear H
  | _ => idtac
  end.

(* The goal must be among the conclusions. It is never simply computed.
   "abstract" has the kernel compare the two, at once. *)
Ltac conclude :=
  first
    [ match goal with H : ?A |- ?B => constr_eq A B; exact H end
    | match goal with H : _ |- _ => abstract vm_cast_no_check H end
    | lazymatch goal with |- _ /\ _ => split; conclude end ].

Ltac use_with statement numbers :=
  let H := fresh in
  pose proof statement as H; cbv beta zeta in H; meet H numbers;
  first [conclude | fail 1 "the statement does not give this instance"].

Tactic Notation "use" constr(statement) := use_with statement (@nil Z).

Tactic Notation "use" constr(statement) "with" constr(numbers) :=
  use_with statement numbers.

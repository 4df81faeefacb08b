(* Finite sets, and the size of one that falls into cycles of five. *)

Require Export Euclid.lemmas.Basics.

Section Counting.
Context {A : Type}.

Lemma size_empty (P : A -> Prop) : (forall a, ~ P a) -> size P 0.
Proof. exists []. split; [constructor | firstorder]. Qed.

Lemma size_same {P Q : A -> Prop} {m n} :
  size P m -> (forall a, P a <-> Q a) -> m = n -> size Q n.
Proof. intros (L & ? & ? & In) E <-. exists L. now setoid_rewrite <- E. Qed.

Lemma size_one (P : A -> Prop) a : (forall b, P b <-> b = a) -> size P 1.
Proof.
  intro E. exists [a]. split; [now repeat constructor | setoid_rewrite E; cbn; intuition].
Qed.

Lemma size_union {P Q : A -> Prop} {m n} : size P m -> size Q n ->
  (forall a, P a -> ~ Q a) -> size (fun a => P a \/ Q a) (m + n).
Proof.
  intros (L & N & <- & InL) (M & ? & <- & InM) Apart. exists (L ++ M).
  rewrite app_length, Nat2Z.inj_add.
  split; [| split; [easy | intro; now rewrite in_app_iff, InL, InM]].
  setoid_rewrite <- InL in Apart. setoid_rewrite <- InM in Apart. clear InL InM.
  induction N; cbn in *; trivial.
  constructor; [rewrite in_app_iff; intros [|] |]; firstorder.
Qed.

Lemma size_add {P : A -> Prop} {n} b :
  size P n -> ~ P b -> size (fun a => P a \/ a = b) (n + 1).
Proof. intros S ?. apply (size_union S); [now apply size_one with b | congruence]. Qed.

Lemma size_two {P : A -> Prop} {a a'} :
  a' <> a -> (forall b, P b <-> b = a \/ b = a') -> size P 2.
Proof.
  intros New ?.
  now apply (size_same (size_add a' (size_one (fun b => b = a) a ltac:(easy)) New)).
Qed.

Lemma size_remove b (P : A -> Prop) n :
  size P n -> P b -> size (fun a => P a /\ a <> b) (n - 1).
Proof.
  intros (L & N & <- & Has) (X & Y & ->)%Has%in_split.
  apply NoDup_remove in N as [N New]. exists (X ++ Y). split; [easy | split].
  - rewrite !app_length. cbn [length]. lia.
  - intro a. rewrite <- Has, !in_app_iff in *. cbn. intuition congruence.
Qed.

Lemma size_unique (P : A -> Prop) m n : size P m -> size P n -> m = n.
Proof.
  intros (L & NL & <- & HL) (M & NM & <- & HM). f_equal.
  apply Nat.le_antisymm; apply NoDup_incl_length; firstorder.
Qed.

(* A test divides a set in two. *)
Lemma size_split (P Q : A -> Prop) n : size P n -> (forall a, {Q a} + {~ Q a}) ->
  exists m, size (fun a => P a /\ Q a) m /\ size (fun a => P a /\ ~ Q a) (n - m).
Proof.
  intros (L & N & <- & Has) Test. set (f a := if Test a then true else false).
  eexists. split; [exists (filter f L) | exists (filter (fun a => negb (f a)) L)];
    (split; [now apply NoDup_filter | split; trivial]).
  2: clear N Has; induction L as [| a L]; cbn [filter]; [| destruct (f a)];
       cbn [negb length]; lia.
  all: intro a; rewrite filter_In, Has; unfold f; now destruct (Test a).
Qed.

(* If five turns of f bring everything back, then whatever f moves lies on a
   cycle of five. Remove the cycles one by one. *)
Lemma cycles_of_five (f : A -> A) n : (forall a b : A, {a = b} + {a <> b}) ->
  forall P, size P n -> n mod 5 <> 0 -> (forall a, P a -> P (f a)) ->
  (forall a, P a -> f (f (f (f (f a)))) = a) -> exists a, P a /\ f a = a.
Proof.
  intro Test. induction n as [n IH] using strong_induction. intros P S N Into Five.
  pose proof S as ([| a L] & _ & E & Has); [now subst |].
  assert (Pa : P a) by now apply Has, in_eq. destruct (Test (f a) a); [eauto |].
  pose proof (Five a Pa).
  apply (size_remove a), (size_remove (f a)), (size_remove (f (f a))),
    (size_remove (f (f (f a)))), (size_remove (f (f (f (f a))))) in S;
    try (repeat split; auto; congruence).
  apply IH in S as (b & ? & ?);
    [exists b; tauto | destruct S; lia | div_lia | | intros; apply Five; tauto].
  intros b (((((Pb & ?) & ?) & ?) & ?) & ?). specialize (Five b Pb).
  repeat split; auto; congruence.
Qed.

End Counting.

(* If f takes exactly k things to each of n places, it takes nk in all. *)
Lemma size_fibres {A B} (f : B -> A) {P : A -> Prop} {Q : B -> Prop} {n k} :
  size P n -> (forall b, Q b -> P (f b)) ->
  (forall a, P a -> size (fun b => Q b /\ f b = a) k) -> size Q (n * k).
Proof.
  intros (L & N & <- & Has) Into Fibre.
  enough (S : size (fun b => Q b /\ In (f b) L) (Z.of_nat (length L) * k))
    by (apply (size_same S); firstorder).
  setoid_rewrite <- Has in Fibre. clear Has Into.
  induction N as [| a L New _ IH]; cbn [In length] in *; [apply size_empty; tauto |].
  eapply size_same; [apply (size_union (Fibre a ltac:(auto)) (IH ltac:(auto))) | | lia].
  - now intros b [_ ->] [_ ?].
  - cbv beta. intuition.
Qed.

Lemma size_interval n : 0 <= n -> size (fun x => 0 < x <= n) n.
Proof.
  revert n. apply count_up; [apply size_empty; lia |]. intros n ? Less.
  apply (size_same (size_add n Less ltac:(lia))); lia.
Qed.

(* A square of side m without one diagonal. *)
Lemma size_off_diagonal m : 0 <= m ->
  size (fun '(x, y) => 1 <= x <= m /\ 1 <= y <= m /\ x + y <> m + 1)
    (m * (m - 1)).
Proof.
  intros Side%size_interval.
  apply (size_fibres fst Side); [intros []; cbn; lia |]. intros x X.
  apply (size_remove (m + 1 - x)) in Side; [| lia]. rewrite <- (Z.mul_1_r (m - 1)).
  apply (size_fibres snd Side); [intros []; cbn; lia |]. intros y Y.
  apply size_one with (x, y). intros []. rewrite pair_equal_spec. cbn. lia.
Qed.

(* Signs, divisibility and lists with numbered entries. *)

Require Export Lia Euclid.Definitions.

(** * Arithmetic *)

(* Linear arithmetic, where division by a constant may occur. *)
Ltac div_lia := Z.div_mod_to_equations; lia.

(* Adds k times the equation H, so that "lia" can finish an identity. *)
Ltac times H k := pose proof (f_equal (Z.mul k) H).

Lemma even_or_odd i :
  (Z.even i = true /\ Z.odd i = false /\ sign i = 1 /\ i mod 2 = 0) \/
  (Z.even i = false /\ Z.odd i = true /\ sign i = -1 /\ i mod 2 = 1).
Proof.
  unfold sign. rewrite <- Z.negb_even, Zmod_even.
  destruct (Z.even i); auto 6.
Qed.

(* Two cases: i even, then i odd. *)
Tactic Notation "parity" constr(i) :=
  let E := fresh in let O := fresh in let S := fresh in
  let M := fresh "Parity" in
  destruct (even_or_odd i) as [(E & O & S & M) | (E & O & S & M)];
  rewrite ?E, ?O, ?S in *; clear E O S.

Lemma sign_succ i : sign (i + 1) = - sign i.
Proof. unfold sign. rewrite Z.even_add. now destruct (Z.even i). Qed.

Lemma sign_pred i : sign (i - 1) = - sign i.
Proof. unfold sign. rewrite Z.even_sub. now destruct (Z.even i). Qed.

Lemma sign_pred2 i : sign (i - 2) = sign i.
Proof. unfold sign. rewrite Z.even_sub. now destruct (Z.even i). Qed.

Lemma odd_succ i : Z.odd (i + 1) = Z.even i.
Proof. apply Z.odd_succ. Qed.

Lemma count_up (a : Z) (P : Z -> Prop) :
  P a -> (forall i, a < i -> P (i - 1) -> P i) -> forall i, a <= i -> P i.
Proof.
  intros Base Step. apply Z.le_ind; [now intros ? ? -> | easy |].
  intros i ? ?. apply Step; [lia |].
  now replace (Z.succ i - 1) with i by lia.
Qed.

(* Induction for a recurrence of two terms, such as that of a run. *)
Lemma two_step n (P : Z -> Prop) : P (-1) -> P 0 ->
  (forall i, 1 <= i <= n -> P (i - 2) -> P (i - 1) -> P i) ->
  forall i, -1 <= i <= n -> P i.
Proof.
  intros ? ? Step i. induction i as [i IH] using (well_founded_ind (Z.lt_wf (-1))). intro.
  assert (i = -1 \/ i = 0 \/ 1 <= i) as [-> | [-> |]] by lia; trivial.
  apply Step; try apply IH; lia.
Qed.

Definition strong_induction := well_founded_ind (Z.lt_wf 0).

(* Strong induction on the size of a pair. *)
Lemma by_size {A} (f : A -> A -> Z) (P : A -> A -> Prop) :
  (forall a b, (forall a' b', 0 <= f a' b' < f a b -> P a' b') -> P a b) ->
  forall a b, P a b.
Proof.
  intros Step a b. remember (f a b) as n eqn:E. revert a b E.
  induction n as [n IH] using strong_induction. intros a b ->. eauto.
Qed.

Lemma divided u v : 0 < v -> exists a w, u = a * v + w /\ 0 <= w < v.
Proof. exists (u / v), (u mod v). div_lia. Qed.

(* A combination of multiples of n is a multiple of n. *)
Lemma combine2 {n a b} : (n | a) -> (n | b) ->
  forall x y z c, c = x * a + y * b + z * n -> (n | c).
Proof.
  intros [i ->] [j ->] x y z c ->. exists (x * i + y * j + z). ring.
Qed.

Lemma combine1 {n a} : (n | a) ->
  forall x z c, c = x * a + z * n -> (n | c).
Proof. intros H x z c E. apply (combine2 H H x 0 z). lia. Qed.

(* Proves the goal as such a combination, where the identity needs no hypothesis. *)
Tactic Notation "combine" constr(A) constr(x) constr(z) :=
  apply (combine1 A x z); ring.

Tactic Notation "combine" constr(A) constr(B) constr(x) constr(y) constr(z) :=
  apply (combine2 A B x y z); ring.

Lemma small_multiple n a : (n | a) -> - n < a < n -> a = 0.
Proof.
  intros [k ->] ?. assert (k = 0) by nia. now subst.
Qed.

Lemma not_unit n : 1 < n -> ~ (n | 1).
Proof. intros ? H. apply small_multiple in H; lia. Qed.

Lemma coprime_sym {a b} : coprime a b -> coprime b a.
Proof. unfold coprime. now rewrite Z.gcd_comm. Qed.

Lemma coprime_product n a b : coprime n a -> coprime n b -> coprime n (a * b).
Proof. unfold coprime. rewrite !Zgcd_1_rel_prime. apply rel_prime_mult. Qed.

Lemma coprime_of_inverse n a x : (n | a * x - 1) -> coprime n a.
Proof.
  intros [k H]. apply Z.bezout_1_gcd. exists (- k), x. lia.
Qed.

Lemma inverse_exists n a : 0 < n -> coprime n a ->
  forall b, exists x, 0 <= x < n /\ (n | x * a - b).
Proof.
  intros ? C b. destruct (Z.gcd_bezout _ _ _ C) as (i & j & E).
  exists ((j * b) mod n). split; [now apply Z.mod_pos_bound |].
  rewrite Z.mod_eq by lia. exists (- i * b - j * b / n * a).
  times E b. lia.
Qed.

(* A factor coprime to n may be cancelled from a congruence. *)
Lemma cancel n a x y :
  coprime n a -> (n | a * (x - y)) -> - n < x - y < n -> x = y.
Proof.
  intros C H ?. apply Z.gauss, small_multiple in H; trivial. lia.
Qed.

Lemma inverse_unique x y m n :
  the_inverse x m n -> the_inverse y m n -> x = y.
Proof.
  intros [? X] [? Y].
  apply (cancel n m); [now apply coprime_of_inverse with x | | lia].
  combine X Y 1 (-1) 0.
Qed.

(** * Lists *)

Lemma len_nil : len [] = 0.
Proof. reflexivity. Qed.

Lemma len_cons x L : len (x :: L) = len L + 1.
Proof. unfold len. cbn [length]. lia. Qed.

Lemma len_app L M : len (L ++ M) = len L + len M.
Proof. unfold len. rewrite app_length. lia. Qed.

Lemma len_rev L : len (rev L) = len L.
Proof. unfold len. now rewrite rev_length. Qed.

(* "lia" sees through "len", and so knows that no length is negative. *)
Ltac Zify.zify_pre_hook ::= unfold len in *.

Global Hint Rewrite len_nil len_cons len_app len_rev : len.

Ltac lengths := unfold around; autorewrite with len.

Lemma last_entry (L : list Z) : L = [] \/ exists H z, L = H ++ [z].
Proof. destruct L using rev_ind; eauto. Qed.

Lemma positive_cons x L :
  all_positive (x :: L) <-> 0 < x /\ all_positive L.
Proof. apply Forall_cons_iff. Qed.

Lemma positive_app L M :
  all_positive (L ++ M) <-> all_positive L /\ all_positive M.
Proof. apply Forall_app. Qed.

Lemma positive_snoc L x :
  all_positive (L ++ [x]) <-> all_positive L /\ 0 < x.
Proof. rewrite positive_app, positive_cons. intuition constructor. Qed.

Lemma positive_rev L : all_positive L -> all_positive (rev L).
Proof. apply Forall_rev. Qed.

(* Proves that a list is positive, one piece at a time. *)
Ltac positive :=
  repeat first [assumption | apply Forall_nil | apply Forall_cons | apply positive_rev |
                apply positive_app; split]; lia.

Lemma entry_cons x L i : 1 < i -> entry (x :: L) i = entry L (i - 1).
Proof.
  intro. unfold entry.
  now replace (Z.to_nat (i - 1)) with (S (Z.to_nat (i - 1 - 1))) by lia.
Qed.

Lemma entry_left L M i : 1 <= i <= len L -> entry (L ++ M) i = entry L i.
Proof. intro. apply app_nth1. lia. Qed.

Lemma entry_right L M i j :
  1 <= j -> i = len L + j -> entry (L ++ M) i = entry M j.
Proof.
  unfold entry. intros. rewrite app_nth2 by lia. f_equal. lia.
Qed.

Lemma entry_rev L i :
  1 <= i <= len L -> entry (rev L) (len L + 1 - i) = entry L i.
Proof. unfold entry. intro. rewrite rev_nth by lia. f_equal. lia. Qed.

Lemma entry_positive L i :
  all_positive L -> 1 <= i <= len L -> 0 < entry L i.
Proof.
  intros P ?. apply (proj1 (Forall_nth _ L) P). lia.
Qed.

Lemma terms_nil x i j : j < i -> terms x i j = [].
Proof.
  intro. unfold terms. now replace (Z.to_nat _) with O by lia.
Qed.

Lemma terms_cons x i j : i <= j -> terms x i j = x i :: terms x (i + 1) j.
Proof.
  intro. unfold terms.
  replace (Z.to_nat (j - i + 1)) with (S (Z.to_nat (j - (i + 1) + 1)))
    by lia.
  cbn [seq map]. rewrite <- seq_shift, map_map.
  f_equal; [| apply map_ext; intro]; f_equal; lia.
Qed.

Lemma terms_snoc x i j :
  i <= j -> terms x i j = terms x i (j - 1) ++ [x j].
Proof.
  intro. unfold terms.
  replace (Z.to_nat (j - i + 1)) with (S (Z.to_nat (j - 1 - i + 1)))
    by lia.
  rewrite seq_S, map_app. cbn [map]. do 3 f_equal. lia.
Qed.

Lemma terms_app x i j k : i - 1 <= j -> j <= k ->
  terms x i k = terms x i j ++ terms x (j + 1) k.
Proof.
  intro. revert k. apply count_up.
  - now rewrite (terms_nil x (j + 1)), app_nil_r by lia.
  - intros k ? E.
    now rewrite (terms_snoc x i k), (terms_snoc x (j + 1)), E, app_assoc
      by lia.
Qed.

Lemma len_terms x i j : i - 1 <= j -> len (terms x i j) = j - i + 1.
Proof. unfold len, terms. rewrite map_length, seq_length. lia. Qed.

Lemma terms_ext x y i j :
  (forall k, i <= k <= j -> x k = y k) -> terms x i j = terms y i j.
Proof. intro E. apply map_ext_in. intros k ?%in_seq. apply E. lia. Qed.

Lemma prefix_positive L i :
  all_positive L -> i <= len L -> all_positive (terms (entry L) 1 i).
Proof.
  intros. apply Forall_map, Forall_forall. intros k ?%in_seq.
  apply entry_positive; trivial. lia.
Qed.

Lemma terms_rev x c i j : i - 1 <= j ->
  rev (terms (fun k => x (c - k)) i j) = terms x (c - j) (c - i).
Proof.
  revert j. apply count_up.
  - now rewrite !terms_nil by lia.
  - intros j ? E. rewrite terms_snoc, rev_unit, E by lia.
    rewrite (terms_cons x (c - j)) by lia. do 2 f_equal. lia.
Qed.

Lemma terms_prefix L M : terms (entry (L ++ M)) 1 (len L) = L.
Proof.
  revert M. induction L as [| z L IH] using rev_ind; intro; [easy |].
  rewrite <- app_assoc.
  replace (len (L ++ [z])) with (len L + 1) by (lengths; lia).
  rewrite terms_snoc, Z.add_simpl_r, IH by lia.
  now rewrite (entry_right _ _ _ 1) by lia.
Qed.

Lemma terms_all L : terms (entry L) 1 (len L) = L.
Proof. rewrite <- (app_nil_r L) at 1. apply terms_prefix. Qed.

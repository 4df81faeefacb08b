(* Chapter 13: the one rule, its cost, and Seysen's rule. The run on
   (fn, fm + 1) begins with the quotients of (n, m), all but the last. *)

Require Export Euclid.lemmas.Bezout Euclid.lemmas.Stopping.

Section Run.
Context {n m R} (E : either n m R) (Less : m < n) (C : coprime m n).
Notation s := (steps R).

Lemma last_coefficients : let x := β R (s - 2) in let y := β R (s - 1) in
  n = q R s * y + x /\ (n | m * (- sign s * y) - 1) /\ 1 <= s /\ 0 < q R s /\
  0 <= x <= y /\ (s <> 2 -> x < y) /\ (2 <= s -> Z.max 1 (s - 2) <= x).
Proof.
  apply coprime_sym in C as C'. pose proof E as [_ _ _ S P]. specialize (P Less).
  cbv zeta. rewrite <- β_step, β_last, <- sign_pred by easy.
  split; [apply (either_coprime E C') |]. split; [now apply inverse_from_bezout |].
  pose proof (entry_positive _ s P) as Q. fold s (q R s) in Q.
  destruct (Z.eq_dec s 1) as [One |]; [rewrite One in *; cbn; lia |].
  generalize (β_bounds R (s - 1) P) (β_bounds R (s - 2) P).
  replace (s - 1 - 1) with (s - 2) by lia. lia.
Qed.

(* x and y are the packed numbers t(s - 2) and t(s - 1). *)
Lemma packed_stop f N :
  let x := f * q R s + sign s * β R (s - 2) in
  let y := f - sign s * β R (s - 1) in
  0 <= y < N -> N <= x -> 0 < y \/ s <= 2 ->
  first_below N EA(f * n, f * m + 1) = y /\ stop (below N) EA(f * n, f * m + 1) = s - 1.
Proof.
  cbv zeta. pose proof E as [_ _ _ S P].
  destruct (either_coprime E (coprime_sym C)) as [-> ->].
  rewrite <- (terms_all (quotients R)), terms_snoc by easy. fold s (q R s). unfold β.
  replace (s - 2) with (s - 1 - 1) by lia.
  rewrite (Kij_back _ 1 (s - 1)), Kij_whole by lia.
  pose proof (prefix_positive _ (s - 1) (P Less)) as Head. set (H := terms _ 1 _) in *.
  assert (L : len H = s - 1) by (subst H; rewrite len_terms; lia).
  pose proof (det H) as D. rewrite L, sign_pred in D. rewrite <- L. intros ? X ?.
  eapply (first_below_after H); [apply Head; fold s; lia | | exact X | ..]; try lia;
    expand; clear - D; parity s; lia.
Qed.

End Run.

(* Pack the even run. Then the last coefficient has a minus sign. *)
Lemma rule m n f : 1 <= m < n -> coprime m n -> f >= n - 1 ->
  let long := EA(f * n, f * m + 1) in
  the_inverse (first_below f long - f + n) m n /\
  stop (below f) long = steps EA(n, m, 0) - 1.
Proof.
  intros MN C F. assert (E : either n m EA(n, m, 0)) by (apply either_parity; lia).
  assert (Even : steps EA(n, m, 0) mod 2 = 0) by (apply steps_parity; lia).
  destruct (last_coefficients E) as (N & Inverse & S & Q & X & _ & Long); try easy.
  pose proof (packed_stop E (proj2 MN) C f f) as Stop. cbv zeta in *.
  set (s := steps _) in *. set (y := β _ (s - 1)) in *. set (z := q _ s) in *.
  parity s; [| congruence]. assert (s = 2 \/ 4 <= s) by (clear - S Even; div_lia).
  assert (y <= z * y /\ f <= f * z) by (clear - Q X F MN; nia).
  destruct Stop as [-> ->]; try lia. repeat split; try lia. combine Inverse 1 m.
Qed.

Lemma cost m n f : 1 <= m < n -> coprime m n -> f >= n - 1 ->
  let s := steps EA(n, m) in
  stop (below f) EA(f * n, f * m + 1) = if Z.odd s then s else s - 1.
Proof.
  intros MN C F s. destruct (rule m n f MN C F) as [_ ->]. unfold with_parity. fold s.
  parity s; rewrite Parity; cbn [Z.eqb]; rewrite ?steps_modified; lia.
Qed.

(* Pack the standard run. With a minus sign, t(s - 2) loses less than n/3. *)
Lemma seysen_bound m n f : 1 <= m < n -> coprime m n -> 3 * f >= 4 * n - 2 ->
  m * (first_below (f + n) EA(f * n, f * m + 1) - f) ≡ 1 (mod n).
Proof.
  intros MN C F. assert (E : either n m EA(n, m)) by (apply either_standard; lia).
  pose proof (last_quotient n m) as Q.
  destruct (last_coefficients E) as (N & Inverse & S & _ & X & Less & Long); try easy.
  pose proof (packed_stop E (proj2 MN) C f (f + n)) as Stop. cbv zeta in Stop.
  set (s := steps _) in *. set (y := β _ (s - 1)) in *. set (z := q _ s) in *.
  assert (2 * y <= z * y /\ 2 * f <= f * z) by (clear - Q X F MN; nia).
  destruct Stop as [-> _]; [.. | combine Inverse 1 0]; parity s; div_lia.
Qed.

(* The first division gives 2f - j, which is already below f + n. *)
Lemma seysen_fails j f : let n := 3 * j + 2 in
  j >= 1 -> n - 1 <= f -> 3 * f < 4 * n - 2 ->
  ~ 3 * (first_below (f + n) EA(f * n, f * 3 + 1) - f) ≡ 1 (mod n).
Proof.
  intros n J Low High.
  destruct (first_below_after [j] (3 * f + 1) (2 * f - j) (f * n) (f * 3 + 1) (f + n))
    as [-> _]; expand; subst n; try positive.
  intro Wrong. enough (2 * f - j - f = j + 1) by lia.
  apply (inverse_unique _ _ 3 (3 * j + 2)); split; trivial; try lia. exists 1. ring.
Qed.

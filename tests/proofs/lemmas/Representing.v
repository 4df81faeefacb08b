(* Chapter 8: the centre of the run represents u, and the stop finds it. *)

Require Export Euclid.lemmas.OneLess Euclid.lemmas.Stopping.

(* The form lies strictly between its values at (c, c) and at (b, b). *)
Lemma stop_at_c k b c L x u v : 0 <= k -> 0 < c < b -> u = b^2 + k * b * c + c^2 ->
  all_positive L -> b <= x -> u = K L * x + Kb L * c -> v = Kf L * x + Kfb L * c ->
  let R := EA(u, v) in
  stop (fun z => (k + 2) * z^2 <? u) R = len L /\ r R (len L) = c /\ r R (len L - 1) = x.
Proof.
  intros ? BC Form ? ? ? ?. assert (0 < c * c < b * c /\ b * c < b * b) by (clear - BC; nia).
  assert (k * (c * c) <= k * (b * c) <= k * (b * b))
    by (split; apply Z.mul_le_mono_nonneg_l; lia).
  apply (stop_after L x c); trivial; try lia. intros z ?. apply Z.ltb_ge.
  assert ((k + 2) * (b * b) <= (k + 2) * (z * z)); [| lia].
  apply Z.mul_le_mono_nonneg_l, Z.square_le_mono_nonneg; lia.
Qed.

(* Write b/c = [h, ...], with the entries after h read backwards as the
   head. This is the list L of the proof in Chapter 14. *)
Definition form_list k head h :=
  around head (if Z.even (len head) then [h + k; h] else [h; h + k]).

(* Multiply out the matrix of the whole list, and use the determinant. *)
Lemma form_list_pair k head h u w b c : all_positive head -> 0 < h ->
  u = K (form_list k head h) -> w = Kf (form_list k head h) ->
  b = h * K head + Kb head -> c = K head ->
  u = b^2 + k * b * c + c^2 /\ coprime b c /\ (u <> k + 2 -> 0 < c < b) /\
  if Z.even (len head) then w * c ≡ b (mod u) else w * b ≡ c (mod u).
Proof.
  unfold form_list. intros (Less & One & _)%back_bounds H U W B C.
  assert (Form : u = b^2 + k * b * c + c^2) by (subst; destruct (Z.even _); expand; ring).
  pose proof (K_coprime (h :: rev head)) as Cop. autorewrite with K in Cop.
  rewrite <- B, <- C in Cop. repeat split; trivial; [lia | |].
  - clear U W. assert (c <= b) by (clear Form; nia). enough (b <> c) by lia. intros <-.
    unfold coprime in Cop. rewrite Z.gcd_diag in Cop. replace b with 1 in Form; lia.
  - pose proof (det head) as D. clear - U W B C D. times D b. times D c. subst.
    parity (len head); [exists (Kf head) | exists (h * Kf head + Kfb head)]; expand; lia.
Qed.

(* The centre of the run on a root is the pair of its head. *)
Lemma root_head u v : root u v -> exists head h,
  let L := around head (if Z.even (len head) then [h + 1; 1; h] else [h; 1; h + 1]) in
  all_positive head /\ 0 < h /\ middle_position u v = len head + 1 /\
  u = K L /\ v = Kf L /\ centre_c u v = K head /\ centre_b u v = h * K head + Kb head.
Proof.
  intro Root. destruct (root_run u v Root) as (H & L & _ & Q).
  destruct (root_either u v Root) as (E & C & P%E).
  destruct (either_coprime E C) as [U V]. rewrite Q in P, U, V.
  apply positive_app, proj1 in P.
  unfold centre_b, centre_c. pose proof (mirror u v Root) as Mirror.
  set (ℓ := middle_position u v) in *.
  exists (terms (q EA(u, v, 1)) 1 (ℓ - 1)), (smaller_end u v). rewrite <- odd_succ, <- L.
  replace (ℓ + 1) with (2 * ℓ - (ℓ - 1)) by lia.
  replace (ℓ + 2) with (2 * ℓ - (ℓ - 1 - 1)) by lia.
  rewrite !Mirror by lia. unfold β. rewrite (Kij_back _ 1 (ℓ - 1)), Kij_whole by lia.
  auto 8.
Qed.

Section Root.
Variables u v : Z.
Hypothesis Root : root u v.
Notation b := (centre_b u v).
Notation c := (centre_c u v).

(* By Theorem 1, the run on v - 1 has the list for k = 3. *)
Lemma form_appears : u = b^2 + 3 * b * c + c^2 /\ coprime b c /\ (u <> 5 -> 0 < c < b) /\
  if Z.odd (middle_position u v)
  then (v - 1) * c ≡ b (mod u) else (v - 1) * b ≡ c (mod u).
Proof.
  destruct (root_head u v Root) as (head & h & P & H & -> & U & V & C & B).
  rewrite odd_succ. apply (form_list_pair 3 head h); trivial; [rewrite U | rewrite V];
    unfold form_list; clear; pose proof (det head); parity (len head); expand; lia.
Qed.

Lemma stop_rule : u <> 5 -> let j := stop (fun x => 5 * x^2 <? u) EA(u, v) in
  r EA(u, v) j = c /\ r EA(u, v) (j - 1) = if Z.even j then b else b + c.
Proof.
  intro Five. destruct form_appears as (Form & _ & Order & _). specialize (Order Five).
  destruct (root_head u v Root) as (head & h & P & H & _ & U & V & C & B).
  destruct (stop_at_c 3 b c (head ++ [if Z.even (len head) then h + 1 else h; 1])
              (if Z.even (len head) then b else b + c) u v)
    as (J & Last & Before); trivial; [lia | ..].
  1, 2: clear - P H Order; destruct (Z.even _); positive.
  1, 2: rewrite B, C; etransitivity; [eassumption |]; destruct (Z.even _); expand; ring.
  cbv zeta. change (3 + 2) with 5 in J. rewrite J, Last, Before, len_app, Z.even_add.
  now destruct (Z.even (len head)).
Qed.

End Root.

Lemma steps_find_centre u v : root u v -> u <> 5 ->
  steps_2_and_3 u v = (centre_b u v, centre_c u v).
Proof.
  intros Root Five. unfold steps_2_and_3. cbv zeta.
  destruct (stop_rule u v Root Five) as [-> ->].
  destruct (Z.even _); now rewrite ?Z.add_simpl_r.
Qed.

(* Every root has a partner, which is another root unless u is 5. *)
Lemma partner u v : root u v ->
  root u (u - 1 - v) /\ (u <> 5 -> u - 1 - v <> v).
Proof.
  intro Root. pose proof (root_range u v Root). destruct Root as [_ Root].
  split; [split; [lia |] |].
  - combine Root 1 (u - 1 - 2 * v).
  - intros Five E. assert (u = 2 * v + 1) as -> by lia.
    assert (D : (2 * v + 1 | 5))
      by combine Root (-4) (2 * v + 1).
    apply Z.divide_pos_le in D; lia.
Qed.

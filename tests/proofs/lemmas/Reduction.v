(* Chapter 2: moves bring a pair to one with b >= c >= 0. *)

Require Export Euclid.lemmas.Basics.

(* For any k >= 0: while the signs differ, a move makes |b| + |c| smaller. *)
Lemma reduce k (P : Z -> Z -> Prop) : k >= 0 ->
  (forall b c, 0 <= c <= b -> P b c) -> (forall b c, P c b -> P b c) ->
  (forall b c, P (- b) (- c) -> P b c) ->
  (forall b c, P (- c) (b + k * c) -> P b c) ->
  forall b c, b * b + k * b * c + c * c > 0 -> P b c.
Proof.
  intros Hk Done Swap Flip Turn.
  refine (by_size (fun b c => Z.abs b + Z.abs c) _ _). intros b0 c0 IH Form0.
  assert (Main : forall b c, b + Z.abs c = Z.abs b0 + Z.abs c0 ->
            - b <= c <= b -> b * b + k * b * c + c * c > 0 -> P b c).
  { intros b c Sum Order Form. rewrite <- Sum in IH. clear Sum Form0.
    destruct (Z_le_gt_dec 0 c); [now apply Done | apply Turn].
    destruct (Z_le_gt_dec 0 (b + k * c)).
    - destruct (Z_le_gt_dec (b + k * c) (- c)); [| apply Swap]; apply Done; lia.
    - assert (c * c <= b * b) by (clear - Order; nia).
      assert (- b < b + k * c) by (apply (Z.mul_lt_mono_pos_l b); lia).
      apply IH; lia. }
  destruct (Z_le_gt_dec 0 (b0 + c0)), (Z_le_gt_dec c0 b0);
    [| apply Swap | apply Swap, Flip | apply Flip]; apply Main; lia.
Qed.

Lemma reduction b c : b^2 + 3 * b * c + c^2 > 0 ->
  exists moves, let (b', c') := moved b c moves in 0 <= c' <= b'.
Proof.
  rewrite !Z.pow_2_r. revert b c.
  apply (reduce 3); [easy | now exists [] | ..]; intros b c [rest ?];
    [now exists (Exchange :: rest) | now exists (Negate :: rest) |
    now exists (Multiply :: rest)].
Qed.

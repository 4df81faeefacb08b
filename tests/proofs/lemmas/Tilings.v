(* Chapter 4: continuants count tilings. Sort them by their first tile. *)

Require Import FinFun.
Require Export Euclid.lemmas.Matrices.

Fixpoint rows (L : list Z) : list (list tile) :=
  match L with
  | [] => [[]]
  | _ :: T =>
      map (cons Square) (rows T) ++
      map (cons Domino) (match T with [] => [] | _ :: U => rows U end)
  end.

(* The tilings of a strip that lacks its first cell. *)
Definition shorter (L : list Z) := match L with [] => [] | _ :: T => rows T end.

Lemma rows_cons a L :
  rows (a :: L) = map (cons Square) (rows L) ++ map (cons Domino) (shorter L).
Proof. reflexivity. Qed.

Lemma cells_nonneg row : 0 <= cells row.
Proof. induction row as [| []]; cbn [cells]; lia. Qed.

Lemma rows_complete L : forall row,
  (In row (rows L) <-> cells row = len L) /\
  (In row (shorter L) <-> cells row = len L - 1).
Proof.
  induction L as [| a L IH]; intro row; lengths.
  - destruct row as [| [] row]; try pose proof (cells_nonneg row);
      cbn [rows shorter In cells]; intuition (easy || lia).
  - split; [| rewrite Z.add_simpl_r; apply IH].
    rewrite rows_cons, in_app_iff, !in_map_iff. split.
    + intros [(x & <- & H%IH) | (x & <- & H%IH)]; cbn [cells]; lia.
    + destruct row as [| [] x]; cbn [cells]; intro; [lia | left | right];
        exists x; split; trivial; apply IH; lia.
Qed.

Lemma two_kinds (A B : list (list tile)) : NoDup A -> NoDup B ->
  NoDup (map (cons Square) A ++ map (cons Domino) B).
Proof.
  intros NA NB. induction NA as [| x A New _ IH]; cbn.
  - apply Injective_map_NoDup; trivial. now injection 1.
  - constructor; trivial. rewrite in_app_iff, !in_map_iff.
    intros [(y & [= ->] & ?) | (y & [=] & _)]. auto.
Qed.

Lemma rows_distinct L : NoDup (rows L) /\ NoDup (shorter L).
Proof.
  induction L as [| a L []]; [now repeat constructor |].
  split; [now apply two_kinds | easy].
Qed.

Lemma sum_kinds a L A B :
  sum (map (weight (a :: L)) (map (cons Square) A ++ map (cons Domino) B))
  = a * sum (map (weight L) A) + sum (map (weight (tl L)) B).
Proof.
  unfold sum. induction A as [| x A IH]; cbn [map app fold_right weight tl].
  - rewrite map_map. cbn [weight tl]. now rewrite Z.mul_0_r.
  - rewrite IH. change (entry _ 1) with a. ring.
Qed.

Lemma rows_weight L :
  K L = sum (map (weight L) (rows L)) /\
  Kf L = sum (map (weight (tl L)) (shorter L)).
Proof.
  induction L as [| a L [A B]]; [easy |]. split; [| exact A].
  now rewrite rows_cons, sum_kinds, <- A, <- B, K_cons.
Qed.

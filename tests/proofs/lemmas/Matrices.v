(* The four continuants of a list, which form its matrix, and their algebra.
   Kf lacks the front entry, Kb the back entry, and Kfb both. *)

Require Export Euclid.lemmas.Basics.

Definition Kf (L : list Z) : Z := match L with [] => 0 | _ :: T => K T end.

Fixpoint Kb (L : list Z) : Z :=
  match L with [] => 0 | a :: T => a * Kb T + Kfb T end
with Kfb (L : list Z) : Z :=
  match L with [] => 1 | _ :: T => Kb T end.

Lemma K_cons a L : K (a :: L) = a * K L + Kf L.
Proof. destruct L; [cbn; lia | reflexivity]. Qed.

Lemma Kf_cons a L : Kf (a :: L) = K L.
Proof. reflexivity. Qed.

Global Hint Rewrite K_cons Kf_cons : K.

(* Joining lists multiplies their matrices. *)
Lemma matrix_app L M :
  K (L ++ M) = K L * K M + Kb L * Kf M /\
  Kf (L ++ M) = Kf L * K M + Kfb L * Kf M /\
  Kb (L ++ M) = K L * Kb M + Kb L * Kfb M /\
  Kfb (L ++ M) = Kf L * Kb M + Kfb L * Kfb M.
Proof.
  induction L as [| a L (A & B & C & D)]; cbn [app Kb Kfb]; autorewrite with K;
    [cbn [K Kf] | rewrite A, B, C, D]; repeat split; ring.
Qed.

(* Expands every continuant as far as the shape of its list allows. Matching
   finds the rule much more quickly than "autorewrite" does. *)
Ltac expand := unfold around; repeat
  match goal with
  | |- context [?f (?L ++ ?M)] =>
      lazymatch f with
      | K => rewrite (proj1 (matrix_app L M))
      | Kf => rewrite (proj1 (proj2 (matrix_app L M)))
      | Kb => rewrite (proj1 (proj2 (proj2 (matrix_app L M))))
      | Kfb => rewrite (proj2 (proj2 (proj2 (matrix_app L M))))
      end
  | |- context [K (?a :: ?L)] => rewrite (K_cons a L)
  | |- context [Kf (?a :: ?L)] => change (Kf (a :: L)) with (K L)
  | |- context [Kb (?a :: ?L)] => change (Kb (a :: L)) with (a * Kb L + Kfb L)
  | |- context [Kfb (?a :: ?L)] => change (Kfb (a :: L)) with (Kb L)
  | _ => progress (change (K []) with 1; change (Kf []) with 0;
                   change (Kb []) with 0; change (Kfb []) with 1)
  end; autorewrite with K.

(* Reversing a list transposes its matrix. *)
Lemma matrix_rev L :
  K (rev L) = K L /\ Kf (rev L) = Kb L /\
  Kb (rev L) = Kf L /\ Kfb (rev L) = Kfb L.
Proof. induction L; cbn [rev]; expand; lia. Qed.

Lemma K_rev L : K (rev L) = K L.
Proof. apply matrix_rev. Qed.

Global Hint Rewrite K_rev
  (fun L => proj1 (proj2 (matrix_rev L)))
  (fun L => proj1 (proj2 (proj2 (matrix_rev L))))
  (fun L => proj2 (proj2 (proj2 (matrix_rev L)))) : K.

(* Each entry changes the sign of the determinant. *)
Lemma det L : K L * Kfb L - Kb L * Kf L = sign (len L).
Proof.
  induction L; [easy |]. rewrite len_cons, sign_succ. expand. lia.
Qed.

Lemma K_coprime L : coprime (K L) (Kf L).
Proof.
  apply Z.bezout_1_gcd. pose proof (det L).
  exists (sign (len L) * Kfb L), (- sign (len L) * Kb L).
  parity (len L); lia.
Qed.

Lemma Kf_tl L : L <> [] -> Kf L = K (tl L).
Proof. now destruct L. Qed.

(* For positive entries, the recurrence only adds. *)
Lemma front_bounds L : all_positive L ->
  0 <= Kf L <= K L /\ 1 <= K L /\ len L <= K L /\
  (1 <= len L -> 1 <= Kf L) /\ (2 <= len L -> Kf L < K L).
Proof.
  induction 1 as [| a L ? _ IH]; lengths; expand; [lia |].
  assert (K L <= a * K L) by nia. lia.
Qed.

Lemma back_bounds L : all_positive L ->
  0 <= Kb L <= K L /\ 1 <= K L /\ len L <= K L /\
  (1 <= len L -> 1 <= Kb L) /\ (2 <= len L -> Kb L < K L).
Proof.
  intros P%positive_rev%front_bounds. now autorewrite with K len in P.
Qed.

(** * Stretches of a list *)

Lemma Kij_whole L i j : i - 1 <= j -> Kij L i j = K (terms (entry L) i j).
Proof. intro. unfold Kij. destruct (Z.eqb_spec i (j + 2)); lia. Qed.

Lemma Kij_front L i j :
  i - 1 <= j -> Kij L (i + 1) j = Kf (terms (entry L) i j).
Proof.
  intro. unfold Kij. destruct (Z.eqb_spec (i + 1) (j + 2));
    [now rewrite terms_nil by lia | now rewrite (terms_cons _ i) by lia].
Qed.

Lemma Kij_back L i j :
  i - 1 <= j -> Kij L i (j - 1) = Kb (terms (entry L) i j).
Proof.
  intro. unfold Kij.
  destruct (Z.eqb_spec i (j - 1 + 2)); [now rewrite terms_nil by lia |].
  rewrite (terms_snoc _ i j) by lia. expand. ring.
Qed.

Lemma back_recurrence L i j : i <= j ->
  Kij L i j = entry L j * Kij L i (j - 1) + Kij L i (j - 2).
Proof.
  intro. replace (j - 2) with (j - 1 - 1) by lia.
  rewrite (Kij_back L i (j - 1)), !Kij_whole, (terms_snoc _ i j) by lia.
  expand. ring.
Qed.

(* Coq's own rules, under the names that they have in Lean. *)
Module True. Notation intro := I. End True.

Module False. Definition elim {A : Prop} (h : False) : A := False_ind A h. End False.

Module And. Notation intro := conj. Notation left := proj1. Notation right := proj2. End And.

Module Or.
Notation inl := or_introl. Notation inr := or_intror.
Definition elim {A B : Prop} (h : A \/ B) (f : A -> False) (g : B -> False) : False := or_ind f g h.
End Or.

Module Iff. Notation refl := iff_refl. Notation mp := proj1. Notation mpr := proj2. End Iff.

Module Exists.
Definition intro {A : Type} {P : A -> Prop} (x : A) (p : P x) : ex P := ex_intro P x p.
Arguments intro {A P} & x p.
End Exists.

Module Eq. Definition refl {A : Type} (x : A) : x = x := eq_refl. Notation symm := eq_sym. End Eq.

Module Ne. Notation symm := not_eq_sym. End Ne.

Definition congrArg {A B : Type} (f : A -> B) {s t : A} (e : s = t) : f s = f t := f_equal f e.

Definition congr {A B : Type} {f g : A -> B} {s t : A} (e : f = g) (d : s = t) : f s = g t :=
  f_equal2 (fun h x => h x) e d.

Definition calc {A : Type} (x : A) : x = x := eq_refl.
Local Notation "e 'equals' c 'by' d" := (@eq_trans _ _ _ c e d)
  (at level 91, left associativity, c at level 69, d at level 10, only parsing).

(* An & tells Coq to read implicit propositions off the expected type, before it looks at the premises. *)
Require Import Coq.Logic.Classical_Prop.
Definition by_contradiction {A : Prop} (f : ~ A -> False) : A := NNPP A f.
Arguments by_contradiction {A} & f.

Definition neither {A B : Prop} (h : ~ (A \/ B)) (f : ~ A -> ~ B -> False) : False :=
  f (fun a => h (or_introl a)) (fun b => h (or_intror b)).

Definition paramodulate {U : Type} (P : U -> Prop) {s t : U} (e : s = t) (h : P s) : P t := eq_ind s P h t e.

Require Import Coq.Logic.ClassicalEpsilon.
Definition choose {U : Type} (u : U) (P : U -> Prop) : U := epsilon (inhabits u) P.
Definition witness {U : Type} (u : U) (P : U -> Prop) (w : U) (e : w = choose u P) : ex P -> P w :=
  fun h => eq_ind_r P (epsilon_spec (inhabits u) P h) e.

Require Import Coq.Logic.Classical_Prop.
Section Rules.
Context {U : Type} {A B C D : Prop} {P Q : U -> Prop}.
Definition same (a : A) : A := a.
Definition via (M : Prop) (f : A -> M) (g : M -> C) : A -> C := fun a => g (f a).
Definition and_map (f : A -> C) (g : B -> D) : A /\ B -> C /\ D := fun h => conj (f (proj1 h)) (g (proj2 h)).
Definition or_map (f : A -> C) (g : B -> D) : A \/ B -> C \/ D :=
  or_ind (fun a => or_introl (f a)) (fun b => or_intror (g b)).
Definition iff_map (f : (A -> B) -> C) (g : (B -> A) -> D) : (A <-> B) -> C /\ D :=
  fun h => conj (f (proj1 h)) (g (proj2 h)).
Definition implies_or (f : ~ A -> C) (g : B -> D) : (A -> B) -> C \/ D :=
  fun h => or_ind (fun a => or_intror (g (h a))) (fun n => or_introl (f n)) (classic A).
Definition implied_or (f : A -> C) (g : ~ B -> D) : (B -> A) -> C \/ D :=
  fun h => or_ind (fun b => or_introl (f (h b))) (fun n => or_intror (g n)) (classic B).
Definition not_not (f : A -> C) : ~ ~ A -> C := fun h => f (NNPP A h).
Definition not_and (f : ~ A -> C) (g : ~ B -> D) : ~ (A /\ B) -> C \/ D :=
  fun h => or_ind (fun a => or_intror (g (fun b => h (conj a b)))) (fun n => or_introl (f n)) (classic A).
Definition not_or (f : ~ A -> C) (g : ~ B -> D) : ~ (A \/ B) -> C /\ D :=
  fun h => conj (f (fun a => h (or_introl a))) (g (fun b => h (or_intror b))).
Definition not_implies (f : A -> C) (g : ~ B -> D) : ~ (A -> B) -> C /\ D :=
  fun h => conj (f (NNPP A (fun n => h (fun a => False_ind B (n a))))) (g (fun b => h (fun _ => b))).
Definition not_implied (f : ~ A -> C) (g : B -> D) : ~ (B -> A) -> C /\ D :=
  fun h => conj (f (fun a => h (fun _ => a))) (g (NNPP B (fun n => h (fun b => False_ind A (n b))))).
Definition not_iff (f : A \/ B -> C) (g : ~ (A /\ B) -> D) : ~ (A <-> B) -> C /\ D := fun h => conj
  (f (NNPP _ (fun n =>
    h (conj (fun a => False_ind B (n (or_introl a))) (fun b => False_ind A (n (or_intror b)))))))
  (g (fun both => h (conj (fun _ => proj2 both) (fun _ => proj1 both)))).
Definition all_map (f : forall x, P x -> Q x) : (forall x, P x) -> forall x, Q x := fun h x => f x (h x).
Definition ex_map (f : forall x, P x -> Q x) : ex P -> ex Q := ex_ind (fun x p => ex_intro Q x (f x p)).
Definition not_all (f : forall x, ~ P x -> Q x) : ~ (forall x, P x) -> ex Q :=
  fun h => NNPP _ (fun n => h (fun x => NNPP _ (fun p => n (ex_intro Q x (f x p))))).
Definition not_ex (f : forall x, ~ P x -> Q x) : ~ ex P -> forall x, Q x :=
  fun h x => f x (fun p => h (ex_intro P x p)).
Definition ex_drop : (exists _ : U, A) -> A := ex_ind (fun _ a => a).
Definition all_and (f : (forall x, P x) -> C) (g : (forall x, Q x) -> D) : (forall x, P x /\ Q x) -> C /\ D :=
  fun h => conj (f (fun x => proj1 (h x))) (g (fun x => proj2 (h x))).
Definition all_or (f : (forall x, P x) -> C) : (forall x, A \/ P x) -> A \/ C :=
  fun h => or_ind (@or_introl A C)
  (fun n => or_intror (f (fun x => or_ind (fun a => False_ind _ (n a)) (fun p => p) (h x)))) (classic A).
Definition ex_and (f : ex P -> C) : (exists x, A /\ P x) -> A /\ C :=
  ex_ind (fun x h => conj (proj1 h) (f (ex_intro P x (proj2 h)))).
Definition ex_or (f : ex P -> C) : (exists x, A \/ P x) -> A \/ C :=
  ex_ind (fun x => or_ind (@or_introl A C) (fun p => or_intror (f (ex_intro P x p)))).
End Rules.
Arguments via {A C} M & f g.
Arguments not_not {A C} & f.
Arguments all_and {U C D P Q} & f g.
Arguments and_map {A B C D} & f g. Arguments or_map {A B C D} & f g. Arguments iff_map {A B C D} & f g.
Arguments implies_or {A B C D} & f g. Arguments implied_or {A B C D} & f g. Arguments not_and {A B C D} & f g.
Arguments not_or {A B C D} & f g. Arguments not_implies {A B C D} & f g. Arguments not_implied {A B C D} & f g.
Arguments not_iff {A B C D} & f g. Arguments all_map {U P Q} & f. Arguments ex_map {U P Q} & f.
Arguments not_all {U P Q} & f. Arguments not_ex {U P Q} & f. Arguments all_or {U A C P} & f.
Arguments ex_and {U A C P} & f. Arguments ex_or {U A C P} & f.

Record Sort := sort { carrier :> Type; inhabitant : carrier }.
Definition Bool := sort bool true.
Definition verum : Bool := true.
Definition falsum : Bool := false.
Definition two_values (x : Bool) : ~ x = verum -> ~ x = falsum -> False :=
  match x with true => fun f _ => f eq_refl | false => fun _ g => g eq_refl end.
Definition values_differ (e : verum = falsum) : False :=
  eq_ind true (fun x : bool => if x then True else False) I false e.

Require Import Coq.Logic.ClassicalEpsilon.
Definition ite {A : Type} (C : Prop) (s t : A) : A := if excluded_middle_informative C then s else t.
Definition truth (C : Prop) : Bool := ite C verum falsum.
Lemma ite_cases {A : Type} (C : Prop) (s t : A) : (C -> ite C s t = s) /\ (~ C -> ite C s t = t).
Proof. unfold ite. destruct (excluded_middle_informative C); split; intro; reflexivity || contradiction. Qed.
Definition truth_cases (C : Prop) : truth C = verum <-> C := conj
  (fun e => NNPP C (fun n => values_differ (eq_trans (eq_sym e) (proj2 (ite_cases C verum falsum) n))))
  (proj1 (ite_cases C verum falsum)).

Definition Tuple0 := sort unit tt.
Definition tuple0 : Tuple0 := tt.
Definition only_tuple0 (x : Tuple0) : x = tuple0 := match x with tt => eq_refl end.

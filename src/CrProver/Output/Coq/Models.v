Require Import Coq.Arith.PeanoNat Coq.Bool.Bool Coq.Logic.Eqdep_dec.
Record Elements (A : Type) := { count : nat; element : nat -> A; index : A -> nat;
  complete : forall x, index x < count /\ element (index x) = x }.
Arguments count {A}. Arguments element {A}. Arguments index {A}. Arguments complete {A}.

(* The numbers from 0 to the last. *)
Definition UpTo (last : nat) := { i : nat | (i <=? last) = true }.
Definition at_most (last i : nat) : UpTo last :=
  exist _ (Nat.min i last) (proj2 (Nat.leb_le _ _) (Nat.le_min_r i last)).
Definition numbers_up_to (last : nat) : Elements (UpTo last).
Proof.
  refine {| count := S last; element := at_most last; index := @proj1_sig _ _ |}.
  abstract (intros [i h]; pose proof (proj1 (Nat.leb_le _ _) h) as below; split; [exact (le_n_S _ _ below) |
    apply eq_sig_hprop; [intros; apply (UIP_dec bool_dec) | exact (Nat.min_l _ _ below)]]).
Defined.

Definition truth_values : Elements Bool.
Proof.
  refine {| count := 2; element := Nat.eqb 0; index := fun b : bool => if b then 0 else 1 |}.
  abstract (intros []; repeat constructor).
Defined.

(* The last entry of a row stands for all further ones. *)
Notation List := list. Notation Nat := nat.
Local Notation "[ x , .. , y ]" := (cons x .. (cons y nil) ..).
Class Filled (A : Type) := filler : A.
Local Instance zero : Filled nat := 0.
Local Instance no_row {A} : Filled (list A) := nil.
Definition entry {A} {other : Filled A} := fix entry (row : list A) (i : nat) : A :=
  match row, i with nil, _ => other | cons last nil, _ => last | cons first _, 0 => first
  | cons _ rest, S j => entry rest j end.

Definition is_one (n : nat) := Nat.eqb n 1.

Module Claim.
Inductive t := valid | absurd | test (b : bool) | equal {A} (e : Elements A) (x y : A) | negation (a : t)
  | both (a b : t) | either (a b : t) | implies (a b : t) | equivalent (a b : t)
  | every {A} (e : Elements A) (f : A -> t) | some {A} (e : Elements A) (f : A -> t).
End Claim.
Definition meaning := fix meaning (c : Claim.t) : Prop := match c with
  | Claim.valid => True | Claim.absurd => False | Claim.test b => b = true | Claim.equal _ x y => x = y
  | Claim.negation a => ~ meaning a | Claim.both a b => meaning a /\ meaning b
  | Claim.either a b => meaning a \/ meaning b | Claim.implies a b => meaning a -> meaning b
  | Claim.equivalent a b => meaning a <-> meaning b
  | Claim.every _ f => forall x, meaning (f x) | Claim.some _ f => exists x, meaning (f x) end.
Definition any_below (f : nat -> bool) := fix any_below (n : nat) : bool :=
  match n with 0 => false | S i => if f i then true else any_below i end.
Lemma any_below_spec f n : reflect (exists i, i < n /\ f i = true) (any_below f n).
Proof.
  induction n as [| n rest]; simpl; [right; intros [i [h _]]; inversion h |].
  destruct (f n) eqn:e; [left; exists n; split; [constructor | exact e] |].
  destruct rest as [found | none]; constructor.
  - destruct found as [i [h k]]. exists i. exact (conj (le_S _ _ h) k).
  - intros [i [h k]]. inversion h; [congruence | apply none; exists i; split; assumption].
Qed.
Lemma any_element {A} (e : Elements A) (f : A -> bool) :
  reflect (exists x, f x = true) (any_below (fun i => f (element e i)) (count e)).
Proof.
  destruct (any_below_spec (fun i => f (element e i)) (count e)) as [found | none]; constructor.
  - destruct found as [i [_ h]]. exact (ex_intro _ _ h).
  - intros [x h]. destruct (complete e x) as [below back]. apply none.
    exists (index e x). rewrite back. split; assumption.
Qed.
Definition value := fix value (c : Claim.t) : bool := match c with
  | Claim.valid => true | Claim.absurd => false | Claim.test b => b
  | Claim.equal e x y => Nat.eqb (index e x) (index e y) | Claim.negation a => negb (value a)
  | Claim.both a b => if value a then value b else false | Claim.either a b => if value a then true else value b
  | Claim.implies a b => if value a then value b else true | Claim.equivalent a b => eqb (value a) (value b)
  | Claim.every e f => negb (any_below (fun i => negb (value (f (element e i)))) (count e))
  | Claim.some e f => any_below (fun i => value (f (element e i))) (count e) end.
Lemma value_spec c : reflect (meaning c) (value c).
Proof.
  induction c as [| | b | A e x y | a f | a f b g | a f b g | a f b g | a f b g | A e p each | A e p each]; simpl.
  - left. exact I.
  - right. exact (fun h => h).
  - destruct b; constructor; congruence.
  - destruct (Nat.eqb_spec (index e x) (index e y)); constructor; [| congruence].
    rewrite <- (proj2 (complete e x)), <- (proj2 (complete e y)). congruence.
  - destruct f as [h | h]; constructor; [exact (fun n => n h) | exact h].
  - destruct f, g; constructor; (split; assumption) || (intros []; contradiction).
  - destruct f, g; constructor; (constructor; assumption) || (intros []; contradiction).
  - destruct f as [h | h], g as [k | k]; constructor; intro i; assumption || contradiction || exact (k (i h)).
  - destruct f, g; constructor; (split; intro; assumption || contradiction) || (intros [i j]; unfold not in *;
      match goal with n : _ -> False |- _ => apply n; (apply i || apply j); assumption end).
  - destruct (any_element e (fun x => negb (value (p x)))) as [found | none]; constructor.
    + destruct found as [x h]. intro all. destruct (each x) as [| n]; [discriminate | exact (n (all x))].
    + intro x. destruct (value (p x)) eqn:v; [exact (proj2 (reflect_iff _ _ (each x)) v) |].
      destruct none. exists x. rewrite v. reflexivity.
  - destruct (any_element e (fun x => value (p x))) as [found | none]; constructor.
    + destruct found as [x h]. exists x. exact (proj2 (reflect_iff _ _ (each x)) h).
    + intros [x h]. apply none. exists x. exact (proj1 (reflect_iff _ _ (each x)) h).
Qed.
Definition by_evaluation c : value c = true -> meaning c := proj2 (reflect_iff _ _ (value_spec c)).

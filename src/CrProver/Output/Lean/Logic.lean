/-- A type of TPTP is never empty. -/
structure Domain where
  carrier : Type
  [nonempty : Nonempty carrier]
attribute [instance] Domain.nonempty

noncomputable def inhabitant (A : Domain) : A.carrier := Classical.ofNonempty

theorem by_contradiction {A : Prop} (f : ¬ A → False) : A := Classical.byContradiction f

theorem neither {A B : Prop} (h : ¬ (A ∨ B)) (f : ¬ A → ¬ B → False) : False :=
  f (fun a => h (.inl a)) (fun b => h (.inr b))

theorem paramodulate {U : Sort u} (P : U → Prop) {s t : U} (e : s = t) (h : P s) : P t := e ▸ h

noncomputable def choose {U : Sort u} (any : U) (P : U → Prop) : U := @Classical.epsilon U ⟨any⟩ P

theorem witness {U : Sort u} (any : U) (P : U → Prop) (w : U) (e : w = choose any P) : (∃ x, P x) → P w :=
  fun h => e ▸ Classical.epsilon_spec_aux ⟨any⟩ P h

theorem same {A : Prop} (a : A) : A := a

theorem via {A C : Prop} (M : Prop) (f : A → M) (g : M → C) : A → C := fun a => g (f a)

theorem and_map {A B C D : Prop} (f : A → C) (g : B → D) : A ∧ B → C ∧ D := And.imp f g

theorem or_map {A B C D : Prop} (f : A → C) (g : B → D) : A ∨ B → C ∨ D := Or.imp f g

theorem iff_map {A B C D : Prop} (f : (A → B) → C) (g : (B → A) → D) : (A ↔ B) → C ∧ D := fun h => ⟨f h.mp, g h.mpr⟩

theorem implies_or {A B C D : Prop} (f : ¬ A → C) (g : B → D) : (A → B) → C ∨ D :=
  fun h => (Classical.em A).symm.imp f (fun a => g (h a))

theorem implied_or {A B C D : Prop} (f : A → C) (g : ¬ B → D) : (B → A) → C ∨ D :=
  fun h => (Classical.em B).imp (fun b => f (h b)) g

theorem not_not {A C : Prop} (f : A → C) : ¬ ¬ A → C := fun h => f (by_contradiction h)

theorem not_and {A B C D : Prop} (f : ¬ A → C) (g : ¬ B → D) : ¬ (A ∧ B) → C ∨ D :=
  fun h => implies_or f g (fun a b => h ⟨a, b⟩)

theorem not_or {A B C D : Prop} (f : ¬ A → C) (g : ¬ B → D) : ¬ (A ∨ B) → C ∧ D :=
  fun h => ⟨f (fun a => h (.inl a)), g (fun b => h (.inr b))⟩

theorem not_implies {A B C D : Prop} (f : A → C) (g : ¬ B → D) : ¬ (A → B) → C ∧ D :=
  fun h => ⟨f (by_contradiction fun n => h (fun a => absurd a n)), g (fun b => h (fun _ => b))⟩

theorem not_implied {A B C D : Prop} (f : ¬ A → C) (g : B → D) : ¬ (B → A) → C ∧ D :=
  fun h => (not_implies g f h).symm

theorem not_iff {A B C D : Prop} (f : A ∨ B → C) (g : ¬ (A ∧ B) → D) : ¬ (A ↔ B) → C ∧ D := fun h =>
  ⟨f (by_contradiction fun n => h (iff_of_false (fun a => n (.inl a)) (fun b => n (.inr b)))),
    g (fun both => h (iff_of_true both.1 both.2))⟩

theorem all_map {U : Sort u} {P Q : U → Prop} (f : ∀ x, P x → Q x) : (∀ x, P x) → ∀ x, Q x := fun h x => f x (h x)

theorem ex_map {U : Sort u} {P Q : U → Prop} (f : ∀ x, P x → Q x) : (∃ x, P x) → ∃ x, Q x := Exists.imp f

theorem not_all {U : Sort u} {P Q : U → Prop} (f : ∀ x, ¬ P x → Q x) : ¬ (∀ x, P x) → ∃ x, Q x :=
  fun h => (Classical.not_forall.mp h).imp f

theorem not_ex {U : Sort u} {P Q : U → Prop} (f : ∀ x, ¬ P x → Q x) : ¬ (∃ x, P x) → ∀ x, Q x :=
  fun h x => f x (fun p => h ⟨x, p⟩)

theorem ex_drop {U : Sort u} {A : Prop} : (∃ _ : U, A) → A := fun h => h.elim (fun _ a => a)

theorem all_and {U : Sort u} {C D : Prop} {P Q : U → Prop} (f : (∀ x, P x) → C) (g : (∀ x, Q x) → D) :
    (∀ x, P x ∧ Q x) → C ∧ D := fun h => ⟨f (fun x => (h x).1), g (fun x => (h x).2)⟩

theorem all_or {U : Sort u} {A C : Prop} {P : U → Prop} (f : (∀ x, P x) → C) : (∀ x, A ∨ P x) → A ∨ C :=
  fun h => (Classical.em A).imp_right (fun n => f (fun x => (h x).resolve_left n))

theorem ex_and {U : Sort u} {A C : Prop} {P : U → Prop} (f : (∃ x, P x) → C) : (∃ x, A ∧ P x) → A ∧ C :=
  fun h => h.elim (fun x both => ⟨both.1, f ⟨x, both.2⟩⟩)

theorem ex_or {U : Sort u} {A C : Prop} {P : U → Prop} (f : (∃ x, P x) → C) : (∃ x, A ∨ P x) → A ∨ C :=
  fun h => h.elim (fun x either => either.imp_right (fun p => f ⟨x, p⟩))

theorem two_values (x : Bool) : ¬ x = true → ¬ x = false → False := fun f g => g (Bool.eq_false_iff.mpr f)

theorem values_differ (e : true = false) : False := Bool.noConfusion e

noncomputable def ite {A : Type} (C : Prop) (s t : A) : A := @_root_.ite A C (Classical.propDecidable C) s t

noncomputable def truth (C : Prop) : Bool := @decide C (Classical.propDecidable C)

theorem ite_cases {A : Type} (C : Prop) (s t : A) : (C → ite C s t = s) ∧ (¬ C → ite C s t = t) :=
  ⟨fun h => @if_pos _ (_) h _ _ _, fun h => @if_neg _ (_) h _ _ _⟩

theorem truth_cases (C : Prop) : truth C = true ↔ C := @decide_eq_true_iff C (_)

theorem only_tuple0 (x : Unit) : x = () := rfl

def select {I E : Type} (a : I → E) (i : I) : E := a i

noncomputable def store {I E : Type} (a : I → E) (i : I) (v : E) : I → E := fun j => ite (i = j) v (a j)

theorem read_of_written {I E : Type} {a : I → E} {i : I} {v : E} : select (store a i v) i = v :=
  (ite_cases _ _ _).1 rfl

theorem read_over_write {I E : Type} {a : I → E} {i j : I} {v : E} : i = j ∨ select (store a i v) j = select a j :=
  (Classical.em (i = j)).imp_right (ite_cases _ _ _).2

theorem read_of_constant {I E : Type} {i : I} {v : E} : select (Function.const I v) i = v := rfl

theorem extensionality {I E : Type} (a b : I → E) : a = b ∨ ∃ i, ¬ select a i = select b i :=
  (Classical.em (∀ i, a i = b i)).imp funext Classical.not_forall.mp

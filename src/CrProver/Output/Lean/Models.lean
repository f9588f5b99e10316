/-- The elements of a finite type, by their numbers. -/
structure Elements (A : Type) where
  count : Nat
  element : Nat → A
  index : A → Nat
  complete : ∀ x, index x < count ∧ element (index x) = x
export Elements (element index)

def numbers_up_to (last : Nat) : Elements (Fin (last + 1)) :=
  ⟨last.succ, fun i => ⟨Nat.mod i last.succ, Nat.mod_lt i last.succ_pos⟩, fun x => x.1,
    fun x => ⟨x.2, Fin.ext (Nat.mod_eq_of_lt x.2)⟩⟩

def truth_values : Elements Bool := ⟨2, Nat.beq 0, fun b => bif b then 0 else 1, by decide⟩

/-- The last entry of a row stands for all further ones. -/
noncomputable def entry {A : Type} [Inhabited A] (row : List A) : Nat → A :=
  row.rec (fun _ => default) fun first others rest i => i.rec first fun j _ => others.rec first fun _ _ _ => rest j

def is_one (n : Nat) : Bool := Nat.beq n 1

/-- A proposition with a way to compute it. Lean's kernel evaluates a recursor faster than it does a match. -/
structure Claim where
  meaning : Prop
  value : Bool
  agree : value = true ↔ meaning
export Claim (meaning value)
theorem by_evaluation (c : Claim) (h : value c = true) : meaning c := c.agree.mp h
noncomputable def all_below (f : Nat → Bool) (n : Nat) : Bool := n.rec true (fun i rest => (f i).rec false rest)
theorem all_below_iff (f) : ∀ n, all_below f n = true ↔ ∀ i, i < n → f i = true
  | 0 => ⟨nofun, fun _ => rfl⟩
  | n + 1 => by
    show ((f n).rec false (all_below f n) : Bool) = true ↔ _
    rw [Nat.forall_lt_succ_right, ← all_below_iff f n]
    cases f n
    · exact ⟨nofun, And.right⟩
    · exact ⟨(⟨·, rfl⟩), And.left⟩
theorem truth_tables (a b : Bool) : let t := a = true; let u := b = true
    ((a.rec true false : Bool) = true ↔ ¬ t) ∧ ((a.rec false b : Bool) = true ↔ t ∧ u)
    ∧ ((a.rec b true : Bool) = true ↔ t ∨ u) ∧ ((a.rec true b : Bool) = true ↔ (t → u))
    ∧ ((a.rec (b.rec true false) b : Bool) = true ↔ (t ↔ u)) := by cases a <;> cases b <;> decide
noncomputable section
def Claim.valid : Claim := ⟨True, true, iff_of_true rfl True.intro⟩
def Claim.absurd : Claim := ⟨False, false, nofun, nofun⟩
def Claim.test (b : Bool) : Claim := ⟨b = true, b, Iff.rfl⟩
def Claim.equal {A : Type} (e : Elements A) (x y : A) : Claim := ⟨x = y, Nat.beq (e.3 x) (e.3 y),
  fun h => (e.complete x).2 ▸ (e.complete y).2 ▸ congrArg e.element (Nat.eq_of_beq_eq_true h), (· ▸ Nat.beq_refl _)⟩
def Claim.negation (a : Claim) : Claim := ⟨¬ a.1, a.2.rec true false, (truth_tables _ true).1.trans (not_congr a.3)⟩
def Claim.both (a b : Claim) : Claim := ⟨a.1 ∧ b.1, a.2.rec false b.2, (truth_tables ..).2.1.trans (and_congr a.3 b.3)⟩
def Claim.either (a b : Claim) : Claim :=
  ⟨a.1 ∨ b.1, a.2.rec b.2 true, (truth_tables ..).2.2.1.trans (or_congr a.3 b.3)⟩
def Claim.implies (a b : Claim) : Claim :=
  ⟨a.1 → b.1, a.2.rec true b.2, (truth_tables ..).2.2.2.1.trans (imp_congr a.3 b.3)⟩
def Claim.equivalent (a b : Claim) : Claim :=
  ⟨a.1 ↔ b.1, a.2.rec (b.2.rec true false) b.2, (truth_tables ..).2.2.2.2.trans (iff_congr a.3 b.3)⟩
def Claim.every {A : Type} (e : Elements A) (f : A → Claim) : Claim :=
  ⟨∀ x, (f x).1, all_below (fun i => (f (e.2 i)).2) e.1, (all_below_iff ..).trans
    ⟨fun h x => (e.complete x).2 ▸ (f _).3.mp (h _ (e.complete x).1), fun h _ _ => (f _).3.mpr (h _)⟩⟩
def Claim.some {A : Type} (e : Elements A) (f : A → Claim) : Claim :=
  ⟨∃ x, (f x).1, (negation (every e fun x => negation (f x))).2,
    (negation _).3.trans Classical.not_forall_not⟩
end

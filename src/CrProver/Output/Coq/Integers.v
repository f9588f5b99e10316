Require Import Coq.ZArith.BinInt Coq.micromega.Lia.
Local Open Scope Z_scope.
Local Unset Lia Cache.
Definition Int := sort Z 0.
Definition rounded (x : Z) := x.
Definition is_whole (x : Z) := True.

Inductive Division := quotient_e | remainder_e | quotient_t | remainder_t | quotient_f | remainder_f.
Definition divide (by_zero : Division -> Z -> Z) (d : Division) (x y : Z) : Z :=
  if y =? 0 then by_zero d x else match d with
  | quotient_e => Z.sgn y * (x / Z.abs y) | remainder_e => x mod Z.abs y
  | quotient_t => Z.quot x y | remainder_t => Z.rem x y
  | quotient_f => x / y | remainder_f => x mod y
  end.
Lemma division_e z x y (q := divide z quotient_e x y) (r := divide z remainder_e x y) :
  y <> 0 -> x = y * q + r /\ 0 <= r < Z.abs y.
Proof.
  intro n. unfold q, r, divide. rewrite (proj2 (Z.eqb_neq y 0) n), Z.mul_assoc, Z.sgn_abs.
  split; [apply Z.div_mod | apply Z.mod_pos_bound]; lia.
Qed.
Lemma division_t z x y (q := divide z quotient_t x y) (r := divide z remainder_t x y) :
  y <> 0 -> x = y * q + r /\ Z.abs r < Z.abs y /\ (0 <= x -> 0 <= r) /\ (x <= 0 -> r <= 0).
Proof.
  intro n. unfold q, r, divide. rewrite (proj2 (Z.eqb_neq y 0) n). exact
    (conj (Z.quot_rem x y n) (conj (Z.rem_bound_abs x y n) (conj (Z.rem_nonneg x y n) (Z.rem_nonpos x y n)))).
Qed.
Lemma division_f z x y (q := divide z quotient_f x y) (r := divide z remainder_f x y) :
  y <> 0 -> x = y * q + r /\ (0 < y -> 0 <= r < y) /\ (y < 0 -> y < r <= 0).
Proof.
  intro n. unfold q, r, divide. rewrite (proj2 (Z.eqb_neq y 0) n).
  exact (conj (Z.div_mod x y n) (conj (Z.mod_pos_bound x y) (Z.mod_neg_bound x y))).
Qed.

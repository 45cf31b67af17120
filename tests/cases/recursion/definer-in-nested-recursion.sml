(* Definers serve a part of a larger forward declaration, inside another recursion and inside a functor. *)
signature PAIR = rec (X) sig
  structure Even : sig type t val zero : t val succ : X.Odd.t -> t val count : t -> int end
  structure Odd : sig type t val succ : Even.t -> t val count : t -> int end
end
functor EvenFn (X : PAIR) for X.Even = struct
  type t = X.Odd.t option
  val zero = NONE
  val succ = SOME
  fun count NONE = 0
    | count (SOME n) = 1 + X.Odd.count n
end
functor OddFn (Step : sig val by : int end) (X : PAIR) for X.Odd = struct
  type t = X.Even.t
  fun succ n = n
  fun count n = Step.by + X.Even.count n
end
functor Build (Step : sig val by : int end) = rec (Outer : sig val three : unit -> int end) struct
  structure Inner = rec (X : sig structure Nat : PAIR end) struct
    structure Nat = struct
      structure Even = EvenFn (X.Nat)
      structure Odd : sig type t val succ : X.Nat.Even.t -> t val count : t -> int end = OddFn (Step) (X.Nat)
    end
  end
  open Inner.Nat
  fun three () = Odd.count (Odd.succ (Even.succ (Odd.succ Even.zero)))
end
structure One = Build (val by = 1)
structure Ten = Build (val by = 10)
val () = print (Int.toString (One.three ()) ^ " " ^ Int.toString (Ten.three ()) ^ "\n")

(* Recursive structures inside functions, where a reference cannot simply point forward. *)
fun say s = print (s ^ "\n")
fun attempt f = say (Int.toString (f ()) handle Rec.Undefined slot => "no " ^ slot)

(* A function reads a value that is computed later. *)
fun scaled k =
  let structure S = rec (X : sig val factor : int end) struct
        fun apply n = n * X.factor
        val factor = (say "factor"; k + 1)
      end
  in S.apply end
val (double, triple) = (scaled 1, scaled 2)
val () = (attempt (fn () => double 5); attempt (fn () => triple 5))

(* A cycle through data. *)
datatype stream = Next of int * (unit -> stream)
fun take (0, _) = [] | take (n, Next (x, rest)) = x :: take (n - 1, rest ())
fun alternate (a, b) =
  let structure S = rec (X : sig val first : stream val second : stream end) struct
        val first = Next (a, fn () => X.second)
        val second = Next (b, fn () => X.first)
      end
  in S.first end
val () = say (String.concatWith " " (map Int.toString (take (5, alternate (1, 2)))))

(* A function escapes and is called between the bindings of the two slots that it reads. *)
fun staged base =
  let structure S = rec (X : sig val one : unit -> int val two : unit -> int end) struct
        fun pick 1 = X.one () | pick _ = X.two ()
        val () = attempt (fn () => pick 1)
        fun one () = if base < 0 then X.two () else base + 1
        val () = (attempt (fn () => pick 1); attempt (fn () => pick 2))
        fun two () = X.one () + 1
        val () = attempt (fn () => pick 2)
      end
  in () end
val () = (staged 10; staged 20)

(* Polymorphic functions that need one another, at two types and at growing ones. *)
fun lengths (xs, ys) =
  let structure S = rec (X : sig val skip : 'a list -> int val depth : int * 'a -> int end) struct
        fun count [] = 0 | count (_ :: rest) = 1 + X.skip rest
        fun skip [] = 0 | skip (_ :: rest) = count rest
        fun depth (0, _) = 0 | depth (n, x) = 1 + X.depth (n - 1, (x, x))
      end
  in S.count xs + 10 * S.count ys + 100 * S.depth (7, xs) end
val () = attempt (fn () => lengths ([1, 2, 3], ["a", "b", "c", "d", "e"]))

(* An inner slot that is an alias of an outer one. *)
structure Outer = rec (O : sig structure Late : sig val n : int end end) struct
  fun probe () =
    let structure I = rec (X : sig structure Alias : sig val n : int end end) struct
          fun get () = X.Alias.n
          val () = attempt get
          structure Alias = O.Late
        end
    in attempt I.get end
  val () = probe ()
  structure Late = struct val n = 7 end
end
val () = Outer.probe ()

(* Rings of functions and of structures raise, and never loop. *)
fun rings () =
  let structure S = rec (X : sig
        val f : int -> int val g : int -> int
        structure A : sig val n : int end structure B : sig val n : int end
      end) struct
        val f = X.g
        val g = (fn same => same) X.f
        structure A = X.B
        structure B = X.A
        fun viaSlot () = X.f 1
      end
      fun undefined f = say ((ignore (f ()); "defined") handle Rec.Undefined _ => "undefined")
  in app undefined [fn () => S.f 1, fn () => S.g 1, S.viaSlot, fn () => S.A.n] end
val () = rings ()

(* A polymorphic binding that fails does so though nothing uses it. *)
val () = attempt (fn () => let val (id, 1) = (fn x => x, 2) in 0 end handle Bind => ~1)

(* Two parameterised cycles that are never at their names together; equality follows the cycle too. *)
(* flags: --rectypes *)
structure rec A : sig type 'a t = 'a * ('a * 'a A.t option) option end = struct
  type 'a t = 'a * ('a * 'a A.t option) option
end
structure rec B : sig type 'a t = ('a * ('a * 'a B.t) option) option end = struct
  type 'a t = ('a * ('a * 'a B.t) option) option
end
fun shift (x : 'a A.t) : 'a * 'a B.t = x
val three : int A.t = (1, SOME (2, SOME (3, NONE)))
val () = print (Bool.toString (shift three = three) ^ " " ^ Bool.toString (three = (1, NONE)) ^ "\n")

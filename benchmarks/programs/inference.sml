(* Stresses what compilers do: unification through refs, association lists, structural equality, and early exits. *)

datatype ty = Unknown of ty option ref | Applied of string * ty list

datatype term = Name of string | Lambda of string * term | Apply of term * term | Let of string * term * term

exception Mismatch
exception Found

fun fresh () = Unknown (ref NONE)
fun arrow (a, b) = Applied ("->", [a, b])

fun prune (Unknown (cell as ref (SOME t))) = let val t = prune t in cell := SOME t; t end
  | prune t = t

fun occurs cell t =
  let
    fun search t =
      case prune t of
        Unknown other => if other = cell then raise Found else ()
      | Applied (_, arguments) => app search arguments
  in
    (search t; false) handle Found => true
  end

fun unify (a, b) =
  case (prune a, prune b) of
    (Unknown cell, t) => if t = Unknown cell then () else if occurs cell t then raise Mismatch else cell := SOME t
  | (t, Unknown cell) => unify (Unknown cell, t)
  | (Applied (f, xs), Applied (g, ys)) =>
      if f = g then ListPair.appEq unify (xs, ys) handle ListPair.UnequalLengths => raise Mismatch else raise Mismatch

fun unknowns (t, found) =
  case prune t of
    Unknown cell => if List.exists (fn other => other = cell) found then found else cell :: found
  | Applied (_, arguments) => foldl unknowns found arguments

fun lookup key pairs = Option.map #2 (List.find (fn (k, _) => k = key) pairs)

fun instantiate ([], t) = t
  | instantiate (bound, t) =
      let
        val copies = map (fn cell => (cell, fresh ())) bound
        fun copy t =
          case prune t of
            Unknown cell => getOpt (lookup cell copies, t)
          | Applied (f, arguments) => Applied (f, map copy arguments)
      in
        copy t
      end

fun generalise (env, t) =
  (List.filter (fn cell => not (List.exists (fn (_, (_, other)) => occurs cell other) env)) (unknowns (t, [])), t)

fun infer env (Name x) = instantiate (valOf (lookup x env) handle Option => raise Mismatch)
  | infer env (Lambda (x, body)) = let val a = fresh () in arrow (a, infer ((x, ([], a)) :: env) body) end
  | infer env (Apply (f, x)) = let val b = fresh () in unify (infer env f, arrow (infer env x, b)); b end
  | infer env (Let (x, bound, body)) = infer ((x, generalise (env, infer env bound)) :: env) body

val seed = ref 1
fun random bound = (seed := !seed * 48271 mod 2147483647; !seed mod bound)

fun randomTerm (names, depth) =
  let val x = "v" ^ Int.toString (length names)
  in
    case if null names then 1 else if depth <= 0 then 0 else 1 + random 6 of
      0 => Name (List.nth (names, random (length names)))
    | 1 => Lambda (x, randomTerm (x :: names, depth - 1))
    | 2 => Apply (randomTerm (names, depth - 2), randomTerm (names, depth - 2))
    | 3 => Lambda (x, randomTerm (x :: names, depth - 1))
    | _ => Let (x, randomTerm (names, depth - 2), randomTerm (x :: names, depth - 1))
  end

fun main () =
  let
    val terms = List.tabulate (3000, fn _ => randomTerm ([], 10))
    fun check (term, (typed, variables)) =
      (typed + 1, variables + length (unknowns (infer [] term, []))) handle Mismatch => (typed, variables)
    fun loop (0, totals) = totals | loop (n, totals) = loop (n - 1, foldl check totals terms)
    val (typed, variables) = loop (40, (0, 0))
  in
    print ("typed " ^ Int.toString typed ^ " variables " ^ Int.toString variables ^ "\n")
  end

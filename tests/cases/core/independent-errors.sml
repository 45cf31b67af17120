(* error: unbound *)
val a = lenght [1]
val b = Lsit.map
val c = 1 + "one"
val d = concatWith ","
structure S : sig val x : int val y : string end = struct val x = "x" end
val e = a + b + S.x

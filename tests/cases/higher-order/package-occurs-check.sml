(* error: type-mismatch *)
fun box (x : 'a) = [structure struct val item = x end as sig val item : 'a end]
fun loop x = if true then x else box x

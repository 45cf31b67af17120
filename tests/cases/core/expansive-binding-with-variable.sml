(* error: type-mismatch *)
val r : 'a list ref = ref []

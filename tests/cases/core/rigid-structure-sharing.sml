(* error: signature-mismatch *)
signature S = sig structure A : sig type t = int end structure B : sig type t end sharing A = B end

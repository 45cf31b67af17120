(* Static methods and properties of the framework, in several of its assemblies. *)
fun say s = print (s ^ "\n")
val cbrt = _import "System.Math.Cbrt" : real -> real;
val maxInt = _import "System.Math.Max" : int * int -> int;
val maxReal = _import "System.Math.Max" : real * real -> real;
val parse = _import "System.Int64.Parse" : string -> int;
val isDigit = _import "System.Char.IsDigit" : char -> bool;
val encode = _import "System.Net.WebUtility.UrlEncode" : string -> string;
val matches = _import "System.Text.RegularExpressions.Regex.IsMatch" : string * string -> bool;
val processors = _import "System.Environment.ProcessorCount" : unit -> int;
val () = say (Real.fmt (StringCvt.FIX (SOME 1)) (cbrt 27.0 + maxReal (0.5, 0.25)))
val () = say (Int.toString (maxInt (1, 5000000000) + parse "12"))
val () = say (encode "é &")
val () = app (say o Bool.toString) [isDigit #"7", matches ("aab", "^a+b$"), processors () > 0]
val () = ignore (parse "twelve") handle DotNet.Exception (kind, _) => say kind

structure Date :> DATE =
struct
  open DateBase DateText
end

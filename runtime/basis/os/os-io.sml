(* A descriptor is a channel. Each goes one way, and none has high-priority events. *)
structure OSIO :> OS_IO where type iodesc = Channel.iodesc =
struct
  type iodesc = Channel.iodesc

  fun hash channel = Word.fromInt (Channel.number channel)
  fun compare (left, right) = Int.compare (Channel.number left, Channel.number right)

  structure Kind =
  struct
    datatype kind = file | dir | symlink | tty | pipe | socket | device
  end

  type iodesc_kind = Kind.kind

  fun kind channel =
    ( SystemError.call Channel.requireOpen channel
    ; if Channel.isTerminal channel then Kind.tty else if Channel.isFile channel then Kind.file else Kind.pipe )

  type poll_desc = {channel : iodesc, isWatched : bool}

  (* The descriptor whose one condition was met. *)
  type poll_info = poll_desc

  fun pollDesc channel = SOME {channel = channel, isWatched = false}
  fun pollToIODesc ({channel, ...} : poll_desc) = channel

  exception Poll

  fun watch wantsInput ({channel, ...} : poll_desc) =
    if Channel.isInput channel = wantsInput then {channel = channel, isWatched = true} else raise Poll

  fun pollIn descriptor = watch true descriptor
  fun pollOut descriptor = watch false descriptor
  fun pollPri (_ : poll_desc) : poll_desc = raise Poll

  (* No call waits for several channels on every host, so this asks each in turn, with short pauses between rounds. *)
  fun poll (descriptors, timeout) =
    let
      fun isReady {channel, isWatched} =
        (SystemError.call Channel.requireOpen channel; isWatched andalso Channel.isReady channel)
      val timer = Timer.startRealTimer ()
      fun hasTimedOut () = case timeout of SOME limit => Time.>= (Timer.checkRealTimer timer, limit) | NONE => false
      fun wait () =
        case List.filter isReady descriptors of
          [] => if hasTimedOut () then [] else (OSProcess.sleep (Time.fromMilliseconds 2); wait ())
        | ready => ready
    in
      wait ()
    end

  fun isIn info = Channel.isInput (pollToIODesc info)
  fun isOut info = not (isIn info)
  fun isPri (_ : poll_info) = false
  fun infoToPollDesc (info : poll_info) = info
end

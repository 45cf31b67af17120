structure OS :> OS where type IO.iodesc = Channel.iodesc =
struct
  open SystemError

  structure FileSys = OSFileSys
  structure IO = OSIO
  structure Path = OSPath
  structure Process = OSProcess
end

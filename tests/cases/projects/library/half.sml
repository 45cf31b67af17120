structure Half = struct val ticket = Counter.next () end

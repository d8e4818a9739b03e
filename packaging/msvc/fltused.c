/* Code that uses vector registers refers to this marker, which Microsoft's C runtime would define. */
int _fltused;

/** A whole number of 32 bits, in kernel code. */
type i32 = number;
/** A double, in kernel code. */
type f64 = number;

//! The C interface of ss7wire.

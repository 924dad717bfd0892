// Everything here is plumbing between Quipt's packages, and so is behind `./internal`.
export {};

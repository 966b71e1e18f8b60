/**
 * Whether a flag says that the link itself may be wrong, not just that its evidence is thin.
 * @param {{check: string}} flag
 */
export const isSuspect = ({ check }) => check === "prey-not-in-diet" || check === "no-overlap";

/** Stands in for fhirclient's debug log, which would print the client secret if a DEBUG variable were ever set. */
const log = Object.assign(() => {}, { extend: () => log });

module.exports = () => log;

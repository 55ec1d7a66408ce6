// Stands in for @stdlib's test for generators. That test calls eval, which the pages' content security policy forbids.
module.exports = () => true;

const { newDb } = require('pg-mem');
const Sequelize = require('sequelize');

const dialectModule = newDb().adapters.createPg();
const options = { dialect: 'postgres', dialectModule, logging: false, databaseVersion: '12.0.0' };
const database = new Sequelize(options);
const User = database.define('user', { name: Sequelize.STRING }, { timestamps: false });

async function main() {
  await database.query('create table users (id serial primary key, name text)');
  await database.transaction((transaction) =>
    Sequelize.Promise.each(['Grace', 'Ada'], (name) => User.create({ name }, { transaction })),
  );
  const failure = await database
    .transaction(() => Promise.reject(new Error('undone')))
    .catch((error) => error);
  const names = User.findAll({ order: ['name'] }).map(({ name }) => name);
  console.log(require('bluebird').is(names), await names, failure.message);
  await database.close();
}
main();

create table stock (item varchar(40) primary key, amount integer not null check (amount >= 0));

* A day at a bakery: how many trays of each product earn the most?
NAME          bakery
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  butter
 L  oven
 G  orders
COLUMNS
    bread      profit   18   flour    6
    bread      oven     40   orders   1
    croissant  profit   30   flour    3
    croissant  butter    2   oven    25
    cake       profit   42   flour    2
    cake       butter  1.5   oven    60
RHS
    stock      flour    90   butter  24
    stock      oven    840   orders   6
BOUNDS
 UP limit      cake      4
ENDATA
